namespace Cdm.Reporting.Workbook;

/// <summary>
/// The first sheet: the verdict, each year's unrounded reduction, the vintages and the sources, all by formula.
/// </summary>
internal sealed class SummarySheet
{
    private const int BaselineColumn = 2, ReductionColumn = 5, IssuableColumn = 6;

    private readonly AssessmentWorkbook _workbook;
    private readonly Report _report;
    private readonly Assessment _assessment;
    private readonly List<Address> _issuable = [];

    public SummarySheet(AssessmentWorkbook workbook)
    {
        _workbook = workbook;
        _report = workbook.Report;
        _assessment = workbook.Report.Assessment;
        Sheet = new Sheet(_report.Words("Summary"), 48, 28, 17);
        Sheet.Add(Look.Title, _report.Title);
        Sheet.Add(Look.Note, _report.Kind);
        Sheet.Skip();
        Sheet.Add(
            new Cell(Look.Wrapped, _report.Words("Methodology")),
            new Cell(Look.Text, _assessment.Edition),
            new Cell(Look.Note, _report.EditionStanding));
        AddFact(_report.Words("Period"), Figures.Days(_assessment.Period));
        var overruling = _report.Catalogue.OverrulingOf(_report.ReviewState);
        AddFact(_report.Words("Verdict"), overruling?.Title ?? _report.Catalogue.Qualified(_report.VerdictTitle, _assessment));
        workbook.Names["Eligible"] = Sheet.Next(1);
        Sheet.Add(new Cell(Look.Wrapped, _report.Words("Eligible (1) or not (0)")),
            new Cell(Look.Input, Value: _report.IsEligible ? 1 : 0));
        StakeRows.AddTo(Sheet, _report);
        if (_assessment.Years.Count > 0)
        {
            AddYears();
            AddVintages();
            AddSources();
            AddComparisons();
        }

        AddNotes();
    }

    public Sheet Sheet { get; }

    private bool IsLive => _report.Graph.Count > 0;

    private void AddFact(string name, string text) => Sheet.Add(new Cell(Look.Wrapped, name), new Cell(Look.Text, text));

    private void AddHeaders(string heading, string first, string second, params IEnumerable<string> figures)
    {
        Sheet.Skip();
        Sheet.Add(Look.Heading, heading);
        Sheet.Add(
            [new(Look.Header, first), new(Look.Header, second), .. figures.Select(text => new Cell(Look.NumberHeader, text))]);
    }

    private void AddYears()
    {
        AddHeaders(_report.Words("The crediting years") + " (tCO2e)", _report.Words("Year"), _report.Words("Period"),
            _report.Name(Side.Baseline), _report.Name(Side.Project), _report.Name(Side.Leakage),
            _report.Words("Emission reduction"), _report.IssuableTitle);
        foreach (var year in _assessment.Years)
        {
            var nodes = year.Nodes;
            _issuable.Add(Sheet.Next(IssuableColumn));
            Sheet.Add(
                new Cell(Look.Wrapped, $"{year.Number}"),
                new Cell(Look.Wrapped, Figures.Days(year.Period)),
                Figure(nodes?.Baseline, Tonnages.Of(year).Baseline),
                Figure(nodes?.Project, Tonnages.Of(year).Project),
                Figure(nodes?.Leakage, Tonnages.Of(year).Leakage),
                Figure(nodes?.Reduction, Tonnages.Of(year).Reduction),
                new Cell(Look.Whole, Value: year.IssuableTco2E, Formula: HasCell(nodes?.Issuable) is { } node
                    ? () => $"IF({_workbook.Names["Eligible"].Local}=1,{_workbook[node].From(Sheet)},0)"
                    : null));
        }

        (_workbook.Names["Reduction"], _workbook.Names["Issuable"]) = (Sheet.Next(ReductionColumn), Sheet.Next(IssuableColumn));
        var (baseline, project, leakage, reduction, _) = _report.Totals;
        double?[] totals = [baseline, project, leakage, reduction, _report.Issuable];
        Sheet.Add([new(Look.TotalLabel, _report.Words("Total")), new(Look.TotalLabel), .. totals.Select((total, i) =>
            Total(i + BaselineColumn == IssuableColumn ? Look.TotalWhole : Look.TotalTonnes, total,
                _issuable.Select(cell => cell with { Column = i + BaselineColumn })))]);
    }

    // A year across 1 January gives the earlier vintage its share, rounded down, and the later one the rest.
    // The trace does not hold that share, so it is an input here.
    private void AddVintages()
    {
        var parts = new List<(int Vintage, Address Cell)>();
        var issued = 0;
        foreach (var (year, issuable) in _assessment.Years.Zip(_issuable))
        {
            var first = year.Period.Start.Year;
            var last = year.Period.End.Year;
            if (first == last)
            {
                parts.Add((first, issuable));
            }
            else
            {
                var earlier = _assessment.Vintages.Where(vintage => vintage.Year <= first).Sum(vintage => vintage.IssuableTco2E);
                var before = AddSplit(year, issuable, earlier - issued);
                parts.AddRange((first, before), (last, before with { Column = before.Column + 1 }));
            }

            issued += year.IssuableTco2E;
        }

        AddHeaders(_report.Words("Vintages") + " (tCO2e)", _report.Words("Calendar year"), _report.Words("Period"),
            _report.IssuableTitle);
        List<Address> cells = [];
        foreach (var vintage in _assessment.Vintages)
        {
            cells.Add(Sheet.Next(BaselineColumn));
            var own = parts.Where(part => part.Vintage == vintage.Year).Select(part => part.Cell.Local).DefaultIfEmpty("0");
            Sheet.Add(
                new Cell(Look.Wrapped, $"{vintage.Year}"),
                new Cell(Look.Wrapped, Figures.Days(vintage.Period)),
                new Cell(Look.Whole, Value: vintage.IssuableTco2E, Formula: () => string.Join('+', own)));
        }

        if (cells.Count > 1)
        {
            Sheet.Add(new(Look.TotalLabel, _report.Words("Total")), new(Look.TotalLabel),
                Total(Look.TotalWhole, _report.Issuable, cells));
        }
    }

    // Gives the cell of the tonnes before 1 January. Those after it are in the next column.
    private Address AddSplit(CreditingYear year, Address issuable, int earlier)
    {
        if (year == _assessment.Years.First(other => other.Period.Start.Year != other.Period.End.Year))
        {
            AddHeaders(_report.Words("Years that span 1 January"), _report.Words("Year"), _report.Words("Period"),
                _report.Words("Share earned before it"), _report.Words("Tonnes before"), _report.Words("Tonnes after"));
        }

        var time = Interval.Of(year.Period);
        var earned = year.IssuableTco2E > 0 ? (double)earlier / year.IssuableTco2E
            : time.Split(Interval.Year)[0].Days / time.Days;
        var share = Sheet.Next(BaselineColumn);
        var before = Sheet.Next(BaselineColumn + 1);
        Sheet.Add(
            new Cell(Look.Wrapped, $"{year.Number}"),
            new Cell(Look.Wrapped, Figures.Days(year.Period)),
            new Cell(Look.Input, Value: earned),
            new Cell(Look.Whole, Value: earlier, Formula: () => $"INT(ROUND({issuable.Local}*{share.Local},4))"),
            new Cell(Look.Whole, Value: year.IssuableTco2E - earlier, Formula: () => $"{issuable.Local}-{before.Local}"));
        return before;
    }

    private void AddSources()
    {
        AddHeaders(_report.Words("Sources of emissions") + " (tCO2e)", _report.Words("Source of emissions"),
            _report.Words("Symbol"),
            _assessment.Years.Select(year => _report.Say($"Year {year.Number}")));
        foreach (var source in _report.Sources)
        {
            var years = _assessment.Years.Select(year => year.Terms.FirstOrDefault(source.Terms.Contains) is { } term
                ? Figure(term.HasNode ? term.Node : null, term.HasTco2E ? term.Tco2E : null)
                : new Cell(Look.Tonnes));
            Sheet.Add([new(Look.Wrapped, _report.Words(source.Term.Title)), new(Look.Wrapped, source.Term.Symbol), .. years]);
        }
    }

    private void AddComparisons()
    {
        if (_report.Totals.Reduction is not { } reduction)
        {
            return;
        }

        AddHeaders(_report.Words("Comparisons") + " (tCO2e)", "", "", _report.Words("Emission reduction"),
            _report.Words("Above this workbook"));
        Compare(_report.Words("As assessed, before any change here"), reduction);
        if (_assessment.Claim is not { } claim)
        {
            return;
        }

        if (claim.Period is null || claim.Period.Equals(_assessment.Period))
        {
            Compare(_report.Words("Claimed by the project"), claim.ClaimedTco2E);
        }
        else
        {
            // No cell holds the reduction for only the claim's days, so this difference is the assessment's own.
            Sheet.Add(
                new Cell(Look.Wrapped, _report.Words("Claimed by the project")),
                new Cell(Look.Wrapped, Figures.Days(claim.Period)),
                new Cell(Look.Tonnes, Value: claim.ClaimedTco2E),
                new Cell(Look.Tonnes, Value: claim.GapTco2E));
        }

        void Compare(string name, double tonnes)
        {
            var cell = Sheet.Next(BaselineColumn);
            var difference = $"ROUND({cell.Local}-{_workbook.Names["Reduction"].Local},6)";
            Sheet.Add(
                new Cell(Look.Wrapped, name),
                new Cell(Look.Wrapped),
                new Cell(Look.Tonnes, Value: tonnes),
                new Cell(Look.Tonnes, Value: Math.Round(tonnes - reduction, 6), Formula: () => difference));
        }
    }

    private void AddNotes()
    {
        Sheet.Skip();
        Sheet.Add(Look.Heading, _report.Words("How to read this workbook"));
        if (IsLive)
        {
            Sheet.Add(Look.Input, _report.Words("An input: change it, and the figures follow"));
            Sheet.Add(Look.Doubt, _report.Words("A gap, an adjustment or a missing input"));
            Sheet.Add(Look.Result, _report.Words("The result of an equation"));
            Sheet.Add(Look.Note, _report.Words(
                "The verdict, the findings and the values that fill gaps do not follow a change. Assess again for those."));
        }
        else
        {
            Sheet.Add(Look.Note, _report.Words("The assessment has no trace, so its equations cannot be shown."));
        }

        Sheet.Skip();
        AddFact(_report.Words("Engine version"), _assessment.EngineVersion);
        AddFact(_report.Words("SHA-256 of the inputs"), _assessment.InputsHash);
    }

    private int? HasCell(int? node) => IsLive && node is { } place && _report.Graph.IsNamed(place) ? place : null;

    // An unknown figure is a word here, and the totals check for it, since SUM would pass over a word.
    private Cell Figure(int? node, double? tonnes) => new(Look.Tonnes, tonnes is null ? _report.Words("Missing") : null, tonnes,
        HasCell(node) is not { } place ? null
        : tonnes is null ? () => $"IFERROR({_workbook[place].From(Sheet)},\"{_report.Words("Missing")}\")"
        : () => _workbook[place].From(Sheet));

    private Cell Total(Look look, double? total, IEnumerable<Address> cells)
    {
        var range = Address.Ranges(cells, Sheet);
        var missing = _report.Words("Missing");
        return new(look, total is null ? missing : null, total,
            () => total is null ? $"IF(COUNT({range})=ROWS({range}),SUM({range}),\"{missing}\")" : $"SUM({range})");
    }
}
