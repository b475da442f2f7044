using Cdm.Calculation.Accounts;
using Cdm.Calculation.Formulas;
using Cdm.Calculation.Monitoring;
using Google.Protobuf.Reflection;
using static Cdm.Calculation.Tests.Bench;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Crediting;

/// <summary>Two made-up methodologies on one site. Each unit of a column is a tonne of CO2e.</summary>
public class CombinationTests
{
    private static readonly Series Streams = Column("flow:first [m3]", "2021", 1000);
    private static readonly Series OtherStream = Column("flow:second [m3]", "2021", 300);

    [Fact]
    public void A_part_has_every_methodology_and_the_field_numbers_of_a_project()
    {
        Assert.Equal(
            Project.Descriptor.Oneofs.Single(oneof => oneof.Name == "methodology").Fields.Select(Signature).Order(),
            MethodologyPart.Descriptor.Oneofs.Single().Fields.Select(Signature).Order());
        Assert.Subset(
            Project.Descriptor.Fields.InDeclarationOrder().Select(Signature).ToHashSet(),
            MethodologyPart.Descriptor.Fields.InDeclarationOrder().Select(Signature).ToHashSet());

        static string Signature(FieldDescriptor field) => $"{field.Name} = {field.FieldNumber}";
    }

    [Fact]
    public void The_parts_are_shown_apart_and_rounded_together()
    {
        var result = Run(
            new Part(y => Avoided(y, Flow["first"])), new Part(y => Avoided(y, Flow["second"])),
            Column("flow:first [m3]", "2021", 1000.6), Column("flow:second [m3]", "2021", 300.6));

        Assert.Equal([1000.6, 300.6], result.Parts.Select(part => part.Years[0].ReductionTco2E));
        Assert.Equal(1301, result.Years[0].IssuableTco2E);
        Assert.Equal(["ams-iii-h/BE_CH4", "acm0014/BE_CH4"], result.Years[0].Terms.Select(term => term.Symbol));
        Assert.DoesNotContain(result.Findings, finding => finding.Code == "READINGS_UNUSED" || finding.Severity == Severity.Error);
    }

    [Fact]
    public void A_loss_under_one_methodology_is_taken_from_the_other()
    {
        var losing = new Part(y => Avoided(y, Flow["second"]), y => Emitted(y, "PE_EC", 1));

        var result = Run(new Part(y => Avoided(y, Flow["first"])), losing, Streams, OtherStream, Used(500));

        Assert.Equal(1000 + 300 - 500, result.Years[0].IssuableTco2E);
    }

    [Theory]
    [InlineData("PE_EC", 1, 50)]
    [InlineData("PE_power", 1, 50)]
    [InlineData("PE_EC", 1.2, 60)]
    [InlineData("PE_EC", 0.8, 50)]
    [InlineData("PE_other", 0.8, 90)]
    public void One_meters_emissions_count_once_at_the_higher_figure(string symbol, double factor, double expected)
    {
        var first = new Part(y => Avoided(y, Flow["first"]), y => Emitted(y, "PE_EC", 1));
        var second = new Part(y => Avoided(y, Flow["second"]), y => Emitted(y, symbol, factor));

        Assert.Equal(expected, Run(first, second, Streams, OtherStream, Used(50)).Years[0].ProjectTco2E, 9);
    }

    [Fact]
    public void A_shared_generator_earns_once()
    {
        var result = Run(
            new Part(y => Avoided(y, Flow["first"]) + Supplied(y)), new Part(y => Avoided(y, Flow["second"]) + Supplied(y)),
            Streams, OtherStream, Column("electricity_generated [MWh]", "2021", 70));

        Assert.Equal(1000 + 300 + 70, result.Tonnes(), 9);
        Assert.Equal(Accounting.Shared, result.Years[0].Terms.Single(term => term.Symbol == "acm0014/BE_EC").Accounting);
        Assert.DoesNotContain(result.Findings, finding => finding.Code == "CLAIMED_TWICE");
    }

    [Fact]
    public void A_generator_whose_tonnes_are_worked_out_elsewhere_does_not_earn_again()
    {
        var project = Combined();
        project.Sources["BE_EC"] = new Omission { WorkedElsewhere = new StatedEmissions { EachYear = Q("65 t") } };
        var dossier = new Dossier { Project = project, Readings = { Column("electricity_generated [MWh]", "2021", 70) } };

        Assert.Equal(65, Calculator.Calculate(dossier, [new Part(Supplied), new Part(Supplied)], null).Tonnes(), 9);
    }

    [Fact]
    public void One_stream_cannot_earn_under_both()
    {
        var result = Run(new Part(y => Avoided(y, Flow)), new Part(y => Avoided(y, Flow)), Streams);

        var finding = result.TheFinding("CLAIMED_TWICE");
        Assert.Equal(Outcome.EvidenceMissing, finding.Outcome);
        Assert.Equal(1000, finding.StakeTco2E, 6);
    }

    [Theory]
    [InlineData(1300, false)]
    [InlineData(1100, true)]
    public void A_shared_digester_must_have_made_the_methane_of_both(double made, bool isWithheld)
    {
        var result = Run(
            new Part(y => Capped(y, Flow["first"])), new Part(y => Capped(y, Flow["second"])),
            Streams, OtherStream, Column("methane [t]", "2021", made));

        Assert.Equal(isWithheld, result.Findings.Any(finding => finding.Code == "CLAIMED_TWICE"));

        static Term Capped(Year y, Channel flow) =>
            Formula.Lowest(Avoided(y, flow), AsTonnes(y.Readings.Total(Methane), "tCH4"));
    }

    [Theory]
    [InlineData(1300, BalanceState.Closed)]
    [InlineData(1500, BalanceState.Open)]
    public void A_shared_generator_is_balanced_against_the_fuel_of_both(double generated, BalanceState state)
    {
        var result = Run(
            new Part(y => Avoided(y, Flow["first"]) + Supplied(y)) { Fuel = "first" },
            new Part(y => Avoided(y, Flow["second"]) + Supplied(y)) { Fuel = "second" },
            Streams, OtherStream, Column("electricity_generated [MWh]", "2021", generated));

        var balance = Assert.Single(result.Balances);
        Assert.Equal(generated, balance.Amount.Value.Value, 9);
        Assert.Equal(1300, balance.Limit.Value.Value, 9);
        Assert.Equal(state, balance.State);
    }

    [Fact]
    public void A_refusal_names_the_field_where_the_part_has_it()
    {
        var project = Combined();
        project.CombinedWith[0].Overrides["nothing"] = new Override { Value = Q("1") };
        var part = new Part(y => Avoided(y, Flow));

        var refusal = Assert.Throws<BadInputException>(
            () => Calculator.Calculate(new Dossier { Project = project, Readings = { Streams } }, [part, part], null));

        Assert.Equal("combined_with[0].overrides.nothing", Assert.Single(refusal.Problems).Field);
    }

    private static Series Used(double electricity) => Column("electricity [MWh]", "2021", electricity);

    private static Term Avoided(Year y, Channel flow) =>
        y.Source(Side.Baseline, "BE_CH4", "Methane", Paper.Equation(1), () => AsTonnes(y.Readings.Total(flow), "m3"));

    private static Term Supplied(Year y) =>
        y.Source(Side.Baseline, "BE_EC", "Power", Paper.Equation(1), () => AsTonnes(y.Readings.Total(Part.Generated), "MWh"));

    private static Term Emitted(Year y, string symbol, double factor) =>
        y.Source(Side.Project, symbol, "Power", Paper.Equation(1), () => AsTonnes(y.Readings.Total(Power), "MWh") * factor);

    private static Project Combined() => new(Monitored("2021-01-01", "2021-12-31"))
    {
        AmsIiiH = new AmsIiiHFacts(),
        CombinedWith = { new MethodologyPart { Acm0014 = new Acm0014Facts() } },
    };

    private static CalculationResult Run(Part first, Part second, params Series[] readings)
    {
        second.Field = Project.MethodologyOneofCase.Acm0014;
        return Calculator.Calculate(new Dossier { Project = Combined(), Readings = { readings } }, [first, second], null);
    }

    private sealed class Part(Func<Year, Term> baseline, Func<Year, Term>? project = null) : Bench(baseline, isSmallScale: false)
    {
        public static readonly Parameter Generated =
            Parameter.Amount("electricity_generated", "EG", "Generated", "MWh", Frequency.Monthly, Paper.Equation(1));

        public Project.MethodologyOneofCase Field { get; set; } = Project.MethodologyOneofCase.AmsIiiH;

        /// <summary>The meter of the fuel that its generator is balanced against.</summary>
        public string? Fuel { get; init; }

        public override Project.MethodologyOneofCase Methodology => Field;

        protected override IEnumerable<Check> Checks => Fuel is null ? [] : [new FuelHoldsThePower(Fuel)];

        protected override IEnumerable<Type> Definitions => [typeof(Bench), typeof(Part)];

        public override Emissions Calculate(Year y)
        {
            var avoided = base.Calculate(y).Baseline;
            var emitted = Define("PE", project?.Invoke(y) ?? 0);
            return new Emissions(avoided, emitted, Define("LE", 0), Define("ER", avoided - emitted));

            Term Define(string symbol, Term formula) => y.Define(symbol, symbol, Formula.TCo2e, Paper.Equation(1), formula);
        }
    }

    private sealed class FuelHoldsThePower(string meter) : BalanceCheck<Year>(BalanceRules.EnergyWithinFuel with { Unit = "tCO2e" })
    {
        protected override IEnumerable<Weighing> Weigh(Year y, Year subject) =>
            [new(AsTonnes(y.Readings.Total(Part.Generated), "MWh"), AsTonnes(y.Readings.Total(Flow[meter]), "m3"))];
    }
}
