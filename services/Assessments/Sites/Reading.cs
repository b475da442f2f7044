namespace Cdm.Assessments.Sites;

/// <summary>One parameter over one month or one day, whatever its plant or meter is called.</summary>
/// <param name="Day">The first day of that month, or that day.</param>
/// <param name="Value">A mean, or an amount by the day, in the same unit for every project.</param>
internal readonly record struct Reading(DateOnly Day, string Parameter, double Value);
