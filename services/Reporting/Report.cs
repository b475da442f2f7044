namespace Cdm.Reporting;

internal sealed class Report(Assessment assessment, Catalogue catalogue)
{
    public Assessment Assessment => assessment;

    public Catalogue Catalogue => catalogue;

    public bool IsPrinted { get; init; }
}
