using Cdm.Calculation.Formulas;
using Cdm.Calculation.Tests.Methodologies.LargeScale;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Tests.Methodologies.LargeScale.Sketches;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Tools;

public class Tool04Tests
{
    private const string Site = "baseline.landfill";

    private static readonly Sketch ByMonth = Compost.With($"{Site}.model=monthly").Monthly("waste [t]", Months(100, 36));

    [Fact]
    public void The_yearly_model_sums_over_every_earlier_years_waste()
    {
        var expected = FoodPotential * (1 - Math.Exp(-0.4)) * (1 * Math.Exp(-0.8) + 2 * Math.Exp(-0.4) + 0.5);

        Assert.Equal(expected, Compost.Through(2023).Read("waste [t]", 1000, 2000, 500)["BE_CH4"], 1e-9);
    }

    [Fact]
    public void The_monthly_model_sums_over_every_earlier_months_waste()
    {
        var expected = Enumerable.Range(13, 12).Sum(m => Enumerable.Range(1, m).Sum(i =>
            FoodPotential / 10 * Math.Exp(-0.4 / 12 * (m - i)) * (1 - Math.Exp(-0.4 / 12))));

        Assert.Equal(expected, ByMonth.Through(2022)["BE_CH4"], 1e-9);
    }

    [Fact]
    public void The_monthly_model_takes_the_three_latest_samples()
    {
        var sketch = ByMonth.With("period.end=2021-04-30").Monthly("waste [t]", 0, 0, 0, 1000)
            .Monthly("share:food [%]", 10, 40, 50, 90).Monthly("share:glass [%]", 90, 60, 50, 10);

        Assert.Equal(FoodPotential * 0.6 * (1 - Math.Exp(-0.4 / 12)), sketch["BE_CH4"], 1e-9);
    }

    [Theory]
    [InlineData("yearly")]
    [InlineData("monthly")]
    public void Years_in_parts_add_up_to_the_years_whole(string model)
    {
        var sketch = ByMonth.With($"{Site}.model={model}").Through(2023);

        Assert.Equal(sketch.Run().Tonnes(), sketch.InParts("2021-03-15", "2022-01-01", "2022-08-02", "2022-08-20"), 1e-9);
    }

    [Theory]
    [InlineData("yearly")]
    [InlineData("monthly")]
    public void A_later_year_assessed_alone_reads_the_earlier_years_waste(string model)
    {
        var sketch = ByMonth.With($"{Site}.model={model}").Through(2023);

        Assert.Equal(sketch["BE_CH4"], sketch.With("period.start=2023-01-01")["BE_CH4"], 1e-9);
    }

    [Fact]
    public void Earlier_waste_that_is_not_on_record_earns_nothing()
    {
        var result = Compost.Through(2022).With("period.start=2022-01-01").Read(Column("waste [t]", "2022", 1000)).Run();

        Assert.Equal(FoodInFirstYear, result.Of("BE_CH4"), 1e-9);
        Assert.True(result.Notes("WASTE_HISTORY_MISSING"));
    }

    [Fact]
    public void A_type_that_is_no_longer_delivered_goes_on_decaying()
    {
        var later = Compost.Through(2022).With("period.start=2022-01-01").Without("share:food").Read("share:glass [%]", 100, 100);

        Assert.Equal(FoodInFirstYear * Math.Exp(-0.4), later.Run(Compost.Run().Carryover).Of("BE_CH4"), 1e-9);
    }

    [Fact]
    public void The_trace_grows_in_step_with_the_years()
    {
        int Nodes(int years) =>
            Compost.With("crediting_period.years=100").Through(2020 + years).Read("waste [t]", Months(1000, years))
            .Read("share:food [%]", Months(100, years)).Read("electricity [MWh]", Months(0, years))
            .Read("diesel [t]", Months(0, years))
            .Run().Trace.Nodes.Sum(node => node.Operands.Count);

        Assert.InRange(Nodes(40), 0, 4.2 * Nodes(10));
    }

    [Theory]
    [InlineData("20 degC", "800 mm", "800 mm", 0.8, 0.06)]
    [InlineData("20 degC", "801 mm", "800 mm", 0.85, 0.185)]
    [InlineData("20.1 degC", "1000 mm", "", 0.8, 0.085)]
    [InlineData("20.1 degC", "1001 mm", "", 0.85, 0.4)]
    public void The_weather_picks_the_climate(string temperature, string rain, string evaporation, double phi, double k) =>
        Assert.Equal(
        FoodPotential / 0.85 * phi * (1 - Math.Exp(-k)),
        Compost.With($"{Site}.climate=", $"{Site}.weather.temperature={temperature}", $"{Site}.weather.precipitation={rain}",
            $"{Site}.weather.evapotranspiration={evaporation}")["BE_CH4"], 1e-9);

    [Theory]
    [InlineData("managed_semi_aerobic", "", "", 0.5)]
    [InlineData("unmanaged_deep", "5 m", "", 0.8)]
    [InlineData("unmanaged_shallow", "4.9 m", "", 0.4)]
    [InlineData("stockpile", "", "", 0.4)]
    [InlineData("unmanaged_deep", "8 m", "1 m", 1 - 2 / 8.0)]
    [InlineData("unmanaged_deep", "8 m", "7 m", 7 / 8.0)]
    public void The_kind_of_site_or_its_water_table_sets_the_correction_factor(string kind, string depth, string water,
        double mcf) =>
        Assert.Equal(FoodInFirstYear * mcf,
            Compost.With($"{Site}.kind={kind}", $"{Site}.depth={depth}", $"{Site}.water_table={water}")["BE_CH4"], 1e-9);

    [Theory]
    [InlineData("managed_anaerobic", 1, 0)]
    [InlineData("unmanaged_deep", 0.8, 0.5)]
    public void A_sites_own_uncertainties_give_its_model_correction(string kind, double mcf, double e)
    {
        var phi = 1 / (1 + Math.Sqrt(0.02 * 0.02 + 0.1 * 0.1 + 0.15 * 0.15 + 0.05 * 0.05 + e * e + 0.2 * 0.2));
        var sketch = Compost.With($"{Site}.kind={kind}",
            $"{Site}.uncertainty={{mass: 2 %, degradable_carbon: 10 %, decomposing_share: 15 %, methane_fraction: 5 %, decay: 20 %}}");

        Assert.Equal(FoodInFirstYear / 0.85 * phi * mcf, sketch["BE_CH4"], 1e-9);
    }

    [Fact]
    public void Waste_that_is_not_municipal_needs_its_methane_potential()
    {
        var residual = Compost.With($"{Site}.municipal_waste=false");

        Assert.Equal([$"acm0022.{Site}.methane_potential"], residual.Run().Lacks());
        Assert.Equal(FoodInFirstYear / 0.5 * (0.7 * 12 / 16 * 0.04 / (0.5 * 0.15)),
            residual.With($"{Site}.wastes.food={{methane_potential: 0.04 t/t}}")["BE_CH4"], 1e-9);
    }

    [Fact]
    public void A_mixtures_methane_potential_is_set_against_its_mean_carbon() => Assert.Equal(
        FoodInFirstYear * 0.9 / 0.5 * (0.7 * 12 / 16 * 0.04 / (0.5 * 0.9 * 0.15)),
        Incinerator.With($"{Site}.methane_potential=0.04 t/t")["BE_CH4"], 1e-9);

    [Theory]
    [InlineData("domestic_sludge", "{organic_dry_matter: 20 %}", 0.05 * 20 / 10, 0.4)]
    [InlineData("pulp_paper_sludge", "{organic_dry_matter: 70 %}", 0.09 * 70 / 35, 0.03)]
    [InlineData("industrial_sludge", "{decay_rate: 0.2}", 0.09, 0.2)]
    [InlineData("empty_fruit_bunches", "{}", 0.2, 0.17)]
    [InlineData("bagasse", "{degradable_carbon: 30 %, decay_rate: 0.1}", 0.3, 0.1)]
    [InlineData("nappies", "{}", 0, 0)]
    public void A_type_of_waste_takes_its_row_or_its_own_values(string type, string own, double doc, double k) => Assert.Equal(
        FoodPotential / 0.15 * doc * (1 - Math.Exp(-k)),
        Compost.Without("share:food").Read($"share:{type} [%]", 100).With($"{Site}.wastes.{type}={own}")["BE_CH4"], 1e-9);

    // The tool gives food 15% and, in a wet tropical climate, 0.4 a year. It gives glass no carbon.
    [Theory]
    [InlineData("food", "{degradable_carbon: 30 %}", "degradable_carbon is 0.3 in place of the default 0.15.")]
    [InlineData("food", "{degradable_carbon: 0 %}", "degradable_carbon is 0 in place of the default 0.15.")]
    [InlineData("food", "{decay_rate: 0.9}", "decay_rate is 0.9 in place of the default 0.4.")]
    [InlineData("glass", "{degradable_carbon: 5 %, decay_rate: 0.1}", "degradable_carbon is 0.05 in place of the default 0.")]
    public void A_sites_own_value_in_place_of_a_default_is_a_finding(string type, string own, string said) => Assert.Contains(
        said,
        Compost.Without("share:food").Read($"share:{type} [%]", 100).With($"{Site}.wastes.{type}={own}").Run()
            .Findings.Single(finding => finding.Code == "DEFAULT_OVERRIDDEN" && finding.Subject.Contains(".wastes.")).Message);

    [Fact]
    public void A_value_that_the_tool_lacks_replaces_nothing() => Assert.False(
        Compost.Without("share:food").Read("share:bagasse [%]", 100)
            .With($"{Site}.wastes.bagasse={{degradable_carbon: 30 %, decay_rate: 0.1}}").RunWithEvidence()
            .Notes("DEFAULT_OVERRIDDEN"));

    [Fact]
    public void A_misspelt_type_is_refused() =>
        Assert.Equal($"acm0022.{Site}.wastes", Compost.Read("share:fod [%]", 0).Refusal());

    [Theory]
    [InlineData("climate", "weather.temperature=25 degC")]
    [InlineData("kind", "kind=unmanaged_deep", "depth=4.9 m")]
    [InlineData("kind", "kind=unmanaged_shallow", "depth=5 m")]
    [InlineData("water_table", "depth=3 m", "water_table=4 m")]
    [InlineData("application", "application=a")]
    [InlineData("earlier_waste[0]", "earlier_waste=[{date: 2019-06-01, type: food, mass: 10 t}]")]
    public void Facts_that_exclude_each_other_are_refused(string field, params string[] settings) =>
        Assert.Equal($"acm0022.{Site}.{field}", Compost.With([.. settings.Select(setting => $"{Site}.{setting}")]).Refusal());

    [Fact]
    public void After_a_renewal_the_earlier_periods_waste_still_decays() => Assert.Equal(
        FoodInFirstYear * (1 + 2 * Math.Exp(-0.8)),
        Compost.With("crediting_period.renewals=1",
            $"{Site}.earlier_waste=[{{date: 2019-06-01, type: food, mass: 2000 t}}]")["BE_CH4"], 1e-9);

    [Fact]
    public void Application_A_counts_the_sites_earlier_waste_by_the_year() => Assert.Equal(
        FoodPotential / 0.85 * 0.75 * (1 - 0.3) * Math.Exp(-0.4 * 3) * (1 - Math.Exp(-0.4)),
        ExistingSite(DecayModel.Yearly, Basis.Estimate).Tonnes(), 1e-9);

    [Fact]
    public void Application_A_counts_it_by_the_month() => Assert.Equal(
        FoodPotential / 0.85 * 0.75 * (1 - 0.3) * Math.Exp(-0.4 / 12 * 31) * (1 - Math.Exp(-0.4)),
        ExistingSite(DecayModel.Monthly, Basis.Estimate).Tonnes(), 1e-9);

    [Fact]
    public void Application_A_is_refused_in_a_monitored_period() =>
        Assert.Throws<BadInputException>(() => ExistingSite(DecayModel.Yearly, Basis.Monitored));

    // A closed site that took 1,000 t of food waste in June 2018. It must destroy 20% of its methane, and has destroyed 30%.
    private static CalculationResult ExistingSite(DecayModel model, Basis basis)
    {
        var site = new Landfill
        {
            Kind = LandfillKind.ManagedAnaerobic,
            Climate = LandfillClimate.TropicalWet,
            Model = model,
            Application = LandfillApplication.A,
            WasteType = "food",
            RequiredCapture = Q("20 %"),
            HistoricCapture = Q("30 %"),
            EarlierWaste = { new EarlierWaste { Date = Day("2018-06-15"), Type = "food", Mass = Q("1000 t") } },
        };
        var facts = ToolBench.Given(site);
        var bench = new ToolBench(y => Tool04.Methane(y, Side.Baseline, facts, "site", _ => Term.Constant(0, "t")));
        bench.Project.Basis = basis;
        return bench.Run();
    }
}
