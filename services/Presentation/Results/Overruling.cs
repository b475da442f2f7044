namespace Cdm.Presentation.Results;

/// <summary>What an output says in place of the verdict, once a reviewer has decided against the tonnes.</summary>
public sealed record Overruling(string Title, string Meaning);

public static class Overrulings
{
    /// <summary>Null while the verdict stands.</summary>
    public static Overruling? OverrulingOf(this Catalogue catalogue, ReviewState state) => state switch
    {
        ReviewState.Reversed => new(
            catalogue.Words("Issuance reversed"),
            catalogue.Words("The units that were issued for this version have been taken back. Its figures earn no credits.")),
        ReviewState.Rejected => new(
            catalogue.Words("Rejected in review"),
            catalogue.Words("A reviewer rejected this version. Its figures earn no credits.")),
        _ => null,
    };
}
