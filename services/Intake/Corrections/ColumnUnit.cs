using Cdm.Intake.Headers;
using Cdm.Intake.Options;
using Cdm.Intake.Tables;

namespace Cdm.Intake.Corrections;

/// <summary>
/// Settles the unit of one track, and applies the project's scale, so that its values mean the same everywhere.
/// </summary>
internal sealed class ColumnUnit(Track track, TableContext context)
{
    private const double Atmosphere = 101.325, ZeroCelsius = 273.15;

    private readonly MonitoredParameter _parameter = track.Parameter;
    private readonly Remarks _remarks = context.Remarks;
    private readonly double? _scale = context.Project.Columns.ScaleOf(track.Heading, context.Place);

    private Heading Heading => track.Heading;

    /// <summary>False if the track is refused.</summary>
    public bool Settle()
    {
        if (Heading.Fault is var (label, fault))
        {
            _remarks.Refuse(Heading.At(label.Row), label.Text, fault);
            return false;
        }

        if (!AgreesWithFile() || !IsKnown() || LosesFactor())
        {
            return false;
        }

        if (LocalUnits.IsWaterByMass(Heading.Unit, _parameter))
        {
            _remarks.Inform("WATER_READ_BY_VOLUME", $"In {_remarks.Table}, a tonne of {Heading.Channel} is read as 1 m3.");
        }

        track.Heading = Heading with { Unit = LocalUnits.Spell(Heading.Unit, _parameter, context.Options.Gallon) };
        if (_scale is { } scale)
        {
            _remarks.Inform("COLUMN_SCALED",
                $"In {_remarks.Table}, the numbers of \"{Heading.Text}\" are multiplied by {scale}, and are then in {Heading.Unit}.");
        }

        Multiply((_scale ?? 1) * StandardVolumeFactor());
        AddAtmosphere();
        return true;
    }

    private bool AgreesWithFile()
    {
        var own = Heading.FileUnit;
        if (own.Length == 0 || own == Heading.Unit || MeansTheSame(own))
        {
            return true;
        }

        // What stands in a header's brackets may be no unit at all: Flow (A), Gas (FT-101).
        var isUnit = LocalUnits.Suits(own, _parameter) || (own.Length > 1 && LocalUnits.IsUnit(own))
            || UnitNames.MultiplierOf(own).Length > 0;
        if (isUnit && _scale is null)
        {
            _remarks.Refuse(track.Origin, own,
                $"The file gives the unit as {own}, and reading_options.columns as {Heading.Unit}.",
                $"Leave the unit out of reading_options.columns. If the file's unit is wrong, also state the column's factor, even 1, under reading_options.scales.");
            return false;
        }

        _remarks.Warn("UNIT_REPLACED",
            $"In {_remarks.Table}, \"{Heading.Text}\" is read in {Heading.Unit}, as the project says, though the file says {own}.",
            $"Check the unit against the meter's own papers.");
        return true;
    }

    // "Gas x1000" is not in m3, whatever the column map says.
    private bool LosesFactor()
    {
        var factor = StatedUnits.FactorIn(Heading.Text);
        var isInUnit = StatedUnits.FactorIn(Heading.Unit).Length > 0 || UnitNames.MultiplierOf(Heading.Unit).Length > 0;
        if (factor.Length == 0 || isInUnit || _scale is not null)
        {
            return false;
        }

        _remarks.Refuse(track.Origin, factor,
            $"The header has a factor that the unit {Heading.Unit} lacks.",
            $"State the column's factor, even 1, under reading_options.scales.");
        return true;
    }

    private bool MeansTheSame(string own)
    {
        Gallon[] gallons = context.Options.Gallon == Gallon.Unspecified ? [Gallon.Us, Gallon.Imperial] : [context.Options.Gallon];
        var mapped = LocalUnits.ScaleOf(Heading.Unit, _parameter, gallons[0]);
        return UnitNames.IsNormalVolume(own) == UnitNames.IsNormalVolume(Heading.Unit) && mapped is { } stated
            && gallons.Any(gallon => LocalUnits.ScaleOf(own, _parameter, gallon) is { } written && written.IsSameAs(stated));
    }

    private bool IsKnown()
    {
        if (LocalUnits.ScaleOf(Heading.Unit, _parameter, context.Options.Gallon) is not null)
        {
            return true;
        }

        if (Heading.Suits(_parameter))
        {
            _remarks.Refuse(track.Origin, Heading.Unit,
                $"A US gallon is 3.785 L, and an imperial one 4.546 L.", $"Set reading_options.gallon to us or imperial.");
            context.Project.Suggestions.Choose("gallon", "us | imperial");
            return false;
        }

        var cause = Heading.Unit.Length > 0
            ? SeriesCheck.WrongUnit(Heading.Unit, _parameter)
            : Phrases.Of($"Expected a unit, as in {_parameter.Name} [{_parameter.Unit}].");
        _remarks.Refuse(track.Origin, Heading.Unit, cause);
        context.Suggest("columns", Heading, Suggestions.Quoted($"{Heading.Channel} [UNIT]"));
        return false;
    }

    // A register's rollover is in its own count, so its differences are scaled, and not its readings.
    private void Multiply(double factor)
    {
        if (track.Register is not null)
        {
            track.RegisterScale = factor;
        }
        else if (factor != 1)
        {
            track.Change(new Conversion(factor, 0).Apply);
        }
    }

    // A standard cubic metre is at 15 degC in one country and at 20 degC in another.
    private double StandardVolumeFactor()
    {
        if (UnitNames.StandardTemperatureOf(Heading.Unit) is not { } usual)
        {
            return 1;
        }

        var celsius = Unit.Of("degC");
        var reference = celsius.ValueOf(context.Project.Project.GasReference?.Temperature);
        var stated = celsius.ValueOf(context.Options.StandardTemperature) ?? (reference is >= 15 and <= 25 ? reference : null);
        if (stated is not (>= 0 and <= 30 and var temperature))
        {
            _remarks.Warn("STANDARD_VOLUME_ASSUMED",
                $"In {_remarks.Table}, {Heading.Unit} is taken to be at {usual:0.#} degC and 101.325 kPa.",
                $"If the meter corrects to another temperature, set reading_options.standard_temperature.");
            return 1;
        }

        return (usual + ZeroCelsius) / (temperature + ZeroCelsius);
    }

    private void AddAtmosphere()
    {
        var kilopascal = Unit.Of("kPa");
        if (!Unit.Of(_parameter.Unit).IsKindOf(kilopascal) || kilopascal.From(Heading.Unit) is not { } toKilopascals)
        {
            return;
        }

        // No gas line is at a third of an atmosphere, so pressures that are all below that are above the air's.
        var least = Unit.Of(_parameter.Unit).To(kilopascal)?.Apply(_parameter.Min);
        var isGauge = UnitNames.IsGauge(Heading.Unit);
        if (!isGauge && !(toKilopascals.Apply(track.Highest) < least))
        {
            return;
        }

        var stated = kilopascal.ValueOf(context.Options.AtmosphericPressure);
        var air = stated ?? Atmosphere;
        var lacking = (air - toKilopascals.Shift) / toKilopascals.Factor;
        if (Math.Abs(lacking) > 1e-9)
        {
            track.Change(new Conversion(1, lacking).Apply);
        }

        if (!isGauge || stated is null)
        {
            _remarks.Warn("GAUGE_PRESSURE",
                $"In {_remarks.Table}, \"{Heading.Text}\" is read as gauge pressure, and {air:0.###} kPa is added for the air.",
                $"At a site well above the sea, set reading_options.atmospheric_pressure. If the pressure is absolute, correct its unit.");
        }
    }
}
