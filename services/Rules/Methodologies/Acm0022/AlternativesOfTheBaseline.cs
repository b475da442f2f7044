using Cdm.Rules.Additionality;

namespace Cdm.Rules.Methodologies.Acm0022;

internal sealed class AlternativesOfTheBaseline : SharedAlternativesStep
{
    public override string Clause => "ACM0022, baseline scenario; TOOL02, step 1";
}
