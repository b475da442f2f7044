namespace Cdm.Presentation.Parts;

/// <summary>Where a page sets a number out, and what to show while the pointer rests on the link.</summary>
public sealed record Link(string Address, string Title);
