using System.Text;

namespace Cdm.Assessments.Storage;

/// <summary>The order of a list of assessments: by a key, if it has one, and then by age.</summary>
internal sealed record ListOrder
{
    private const int IdLength = 32;

    public static ListOrder NewestFirst { get; } = new();

    /// <summary>SQL of our own that gives a text, which rises down the list. The query selects it as <c>sort_key</c>.</summary>
    public string? Key { get; init; }

    public bool OldestFirst { get; init; }

    public string Direction => OldestFirst ? "ASC" : "DESC";

    /// <summary>A row's place in the list, in the hexadecimal digits that a page's token holds.</summary>
    public string PlaceOf(string key, string id) => Key is null ? id : id + Convert.ToHexString(Encoding.UTF8.GetBytes(key));

    /// <summary>The condition for the rows that follow a place.</summary>
    /// <param name="parameter">Sends a value as a parameter, and gives its name.</param>
    public string After(string place, Func<object, string> parameter)
    {
        var follows = OldestFirst ? ">" : "<";
        if (Key is null)
        {
            return $"a.id {follows} {parameter(place)}";
        }

        var key = place.Length >= IdLength && place.Length % 2 == 0
            ? parameter(Paging.Plain(Encoding.UTF8.GetString(Convert.FromHexString(place[IdLength..])), "page_token"))
            : throw Paging.BadToken();
        return $"({Key} > {key} OR ({Key} = {key} AND a.id {follows} {parameter(place[..IdLength])}))";
    }
}
