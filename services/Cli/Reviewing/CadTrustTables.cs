using System.Globalization;
using Cdm.Presentation;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace Cdm.Cli.Reviewing;

/// <summary>CAD Trust's records as three tables. A row starts with the ids of the records that it belongs to.</summary>
internal static class CadTrustTables
{
    public static IEnumerable<(string File, byte[] Content)> Of(List<CadTrustProject> projects) =>
    [
        ("projects.csv", Table(CadTrustProject.Descriptor, [], projects.Select(Cells))),
        ("issuances.csv", Table(
            CadTrustIssuance.Descriptor,
            ["projectId"],
            from project in projects
            from issuance in project.Issuances
            select Cells(issuance).Prepend(project.ProjectId))),
        ("units.csv", Table(
            CadTrustUnit.Descriptor,
            ["projectId", "issuanceId"],
            from project in projects
            from issuance in project.Issuances
            from units in issuance.Units
            select Cells(units).Prepend(issuance.Id).Prepend(project.ProjectId))),
    ];

    private static byte[] Table(MessageDescriptor record, string[] owners, IEnumerable<IEnumerable<string>> rows) => Csv.Of(
        rows.Select(cells => string.Join(',', cells.Select(Csv.Cell)))
            .Prepend(string.Join(',', owners.Concat(Columns(record).Select(field => field.JsonName)))));

    private static IEnumerable<FieldDescriptor> Columns(MessageDescriptor record) =>
        record.Fields.InFieldNumberOrder().Where(field => !field.IsRepeated);

    private static IEnumerable<string> Cells(IMessage record) =>
        Columns(record.Descriptor)
            .Select(field => Convert.ToString(field.Accessor.GetValue(record), CultureInfo.InvariantCulture) ?? "");
}
