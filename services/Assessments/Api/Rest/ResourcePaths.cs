using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Cdm.Assessments.Api.Rest;

/// <summary>
/// The library describes <c>/v1/{name=assessments/*}</c> as <c>/v1/{name}</c>, which is the same for every kind of resource,
/// and whose slash a client would escape. This makes it <c>/v1/assessments/{assessment}</c>.
/// </summary>
internal sealed partial class ResourcePaths : IApiDescriptionProvider
{
    public int Order => 0;

    public void OnProvidersExecuting(ApiDescriptionProviderContext context)
    {
    }

    public void OnProvidersExecuted(ApiDescriptionProviderContext context)
    {
        foreach (var route in context.Results)
        {
            var rule = OpenApi.TranscodingOf(route)?.HttpRule;
            var template = rule is null ? "" : rule.Get + rule.Post + rule.Put + rule.Patch + rule.Delete;
            if (Variable().Match(template) is not { Success: true } variable)
            {
                continue;
            }

            route.ParameterDescriptions.Remove(route.ParameterDescriptions.First(
                parameter => parameter.Source == BindingSource.Path && parameter.Name == variable.Groups["field"].Value));
            var segments = Member().Replace(variable.Groups["segments"].Value, member =>
            {
                var collection = member.Groups["collection"].Value;
                var name = collection.EndsWith("ies", StringComparison.Ordinal) ? $"{collection[..^3]}y" : collection[..^1];
                route.ParameterDescriptions.Add(
                    new() { Name = name, Source = BindingSource.Path, Type = typeof(string), IsRequired = true });
                return $"{collection}/{{{name}}}";
            });
            route.RelativePath = template.Replace(variable.Value, segments).TrimStart('/');
        }
    }

    [GeneratedRegex(@"\{(?<field>\w+)=(?<segments>[^}]+)\}")]
    private static partial Regex Variable();

    [GeneratedRegex(@"(?<collection>\w+)/\*")]
    private static partial Regex Member();
}
