using Cdm.BackOffice.Wording;
using Microsoft.AspNetCore.Components;

namespace Cdm.BackOffice.Web;

/// <summary>A page or a part of one. It fetches what it needs, and is then rendered once.</summary>
public abstract class View : ComponentBase
{
    [CascadingParameter]
    private protected Visit Visit { get; set; } = null!;

    private protected Api Api => Visit.Api;

    public sealed override async Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        await LoadAsync();
        StateHasChanged();
    }

    private protected virtual Task LoadAsync() => Task.CompletedTask;

    private protected string Words(string english) => Visit.Catalogue.Words(english);

    private protected string Say(FormattableString sentence) => Visit.Catalogue.Say(sentence);

    private protected string Say(Phrase? phrase, string english = "") => Visit.Catalogue.Say(phrase, english);

    private protected string Clause(string clause) => Visit.Catalogue.Clause(clause);

    /// <summary>The page of one number in the trace of the version that is being shown.</summary>
    private protected string AddressOfNode(int node) => $"/{Visit.Resource}/trace/{node}";

    private protected string Name(Enum option) => Say(Names.Of(option));
}
