using Cdm.Rules.BaselineScenario;
using Cdm.Rules.Investment;

namespace Cdm.Rules.Additionality;

/// <summary>For a methodology with no scenario analysis. A subclass says what its projects make to sell.</summary>
internal class OwnAlternativesStep : Step<Fact<Project>, Rivals>
{
    public sealed override string Code => Rivals.Code;
    public sealed override string Title => Rivals.Title;
    public sealed override string Clause => "TOOL01, step 1";
    public sealed override Topic Topic => Topic.Additionality;

    protected virtual Products ProductsOf(Fact<Project> project) => Products.None;

    protected sealed override Rivals Conclude(Fact<Project> project)
    {
        var rivals = Rivals.OfOwnCase(project, ProductsOf(project));
        var unread = project.BaselineScenario.Alternatives;
        if (unread.Count == 0)
        {
            return rivals;
        }

        var noted = rivals.Judgement
            .Noting($"This methodology has no scenario analysis, so {unread.Path} was not assessed.")
            .ChangedBy($"Give the alternatives as whole scenarios, under {project.Additionality.Alternatives.Path}.");
        return rivals with { Judgement = noted.AsReservation() };
    }
}

/// <summary>
/// Where the methodology has a scenario analysis, additionality rests on the same alternatives and the same figures.
/// </summary>
internal abstract class SharedAlternativesStep : Step<Fact<Project>, Lawful, Rivals>
{
    public sealed override string Code => Rivals.Code;
    public sealed override string Title => Rivals.Title;
    public sealed override Topic Topic => Topic.Additionality;

    protected sealed override Rivals Conclude(Fact<Project> project, Lawful lawful)
    {
        var stated = project.Additionality;
        var left = lawful.Shortlist;
        var products = left.Terms.Products;
        var isOnlyValidated = References.IsGiven(stated.Validation.Value)
            && !stated.Alternatives.IsStated
            && !stated.CommonPractice.IsStated;
        if (!left.Analysis.Alternatives.IsStated || isOnlyValidated)
        {
            return Rivals.OfOwnCase(project, products);
        }

        if (left is not { Halt: null, Project: { } itself })
        {
            return new Rivals(Shortlist.Unsettled, project, products);
        }

        var others = left.Scenarios.Where(scenario => scenario != itself).ToList();
        return Rivals.Of(NoDoubt, itself, others, project, products) with { AreShared = true };
    }
}
