using System.CommandLine;
using System.Globalization;
using Cdm.Cli.Terminal;
using Spectre.Console;
using static Cdm.Cli.Reviewing.ReviewOptions;
using static Cdm.Cli.Terminal.Screen;

namespace Cdm.Cli.Reviewing;

/// <summary><c>cdm review accept</c>, and the list of reservations that a verifier works through.</summary>
internal static class ReservationCommands
{
    private static readonly Argument<string> Which = new("RESERVATION")
    {
        Description = "Its number in cdm review show, its id, or its code if no other has that.",
    };

    public static Command Accept() =>
        new ServerCommand("accept", Part.Verifier, AcceptAsync, "Accept a reservation, and say why in -m. For a verifier.")
        {
            Name, Which, Comment, Etag,
        };

    /// <summary>The id of the reservation that a verifier means.</summary>
    public static string IdOf(Review review, string asked, string field)
    {
        var all = review.Reservations;
        var isNumber = int.TryParse(asked, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        var meant = isNumber ? all.Where((_, place) => place + 1 == number)
            : all.Any(reservation => reservation.Id == asked) ? all.Where(reservation => reservation.Id == asked)
            : all.Where(reservation => reservation.Finding.Code.Equals(asked, StringComparison.OrdinalIgnoreCase));
        var choices = all.Select((reservation, place) => $"{place + 1} for {reservation.Id}");
        return meant.ToList() is [var only]
            ? only.Id
            : throw new BadInputException(
                field, all.Count == 0 ? "This version has no reservations." : $"Expected one of: {string.Join("; ", choices)}.");
    }

    public static void Print(IAnsiConsole console, Review review)
    {
        if (review.Reservations.Count == 0)
        {
            return;
        }

        var accepted = review.Reservations.Count(reservation => reservation.Acceptance is not null);
        console.Heading($"Reservations: {accepted} of {review.Reservations.Count} accepted");
        var table = Table(">", ">t at stake", "");
        table.Columns[0].NoWrap();
        table.Columns[1].NoWrap();
        foreach (var (place, reservation) in review.Reservations.Index())
        {
            var finding = reservation.Finding;
            table.AddRow(
                Plain($"{place + 1}"),
                Plain(Tonnes(finding.HasStakeTco2E ? finding.StakeTco2E : null)),
                new Spectre.Console.Rows(Plain(reservation.Id, Strong), Plain(finding.Message), StatusOf(reservation, review)));
        }

        console.Write(table);
    }

    private static async Task AcceptAsync(Call call)
    {
        var request = new AcceptReservationRequest
        {
            Name = call.Version,
            Reservation = IdOf(await call.ReviewAsync(), call[Which], Which.Name),
            Comment = call[Comment],
            Etag = call[Etag],
        };
        call.Print(await call.Reviews.AcceptReservationAsync(request, call.Options), ReviewView.Print);
    }

    private static Text StatusOf(Reservation reservation, Review review)
    {
        var requests = reservation.Requests.Count == 0 ? "" : $" See {string.Join(", ", reservation.Requests)}.";
        if (reservation.Acceptance is null)
        {
            return Plain($"Not accepted.{requests}", Wary);
        }

        var carried = reservation.AcceptedOn == review.Name ? "" : "on an earlier version ";
        return Plain($"Accepted {carried}by {ReviewView.Describe(reservation.Acceptance)}{requests}", Good);
    }
}
