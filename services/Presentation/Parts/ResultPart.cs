using Microsoft.AspNetCore.Components;

namespace Cdm.Presentation.Parts;

/// <summary>A part of an assessment's result that both the report and the back office show.</summary>
public abstract class ResultPart : ComponentBase
{
    [Parameter, EditorRequired]
    public Assessment Assessment { get; set; } = new();

    [Parameter, EditorRequired]
    public Catalogue Catalogue { get; set; } = Catalogue.Of(Language.En);

    /// <summary>The address of a node's own page. Without it, no figure is a link.</summary>
    [Parameter]
    public Func<int, string>? AddressOf { get; set; }

    private protected bool IsEstimate => Assessment.Project?.Basis == Basis.Estimate;

    private protected string Words(string english) => Catalogue.Words(english);
}
