namespace Cdm.Calculation.Checks;

/// <summary>How a column's values follow one another, as they were written. Zeros are passed over.</summary>
internal sealed class Course
{
    // A reset, a rollover or a new meter takes a register to less than this share of where it stood.
    private const double DeepestDip = 0.5;

    // One value in ten may be mistyped.
    private const int ValuesForEachDip = 10;

    private const double LeastRiseFromZero = 0.4;

    // Rises that are this much more even as shares than as amounts are compound growth.
    private const double MoreEven = 0.7;

    private double _previous;
    private double _risen;
    private double _risenSquared;
    private double _rates;
    private double _ratesSquared;
    private double _restarted;
    private double _written;

    public int Rises { get; private set; }

    public int Standstills { get; private set; }

    public int Resets { get; private set; }

    /// <summary>The falls that are too slight for a reset.</summary>
    public int Dips { get; private set; }

    /// <summary>The first value above zero.</summary>
    public double First { get; private set; }

    public double MeanRise => _risen / Rises;

    /// <summary>The rises' standard deviation over their mean.</summary>
    public double Unevenness => UnevennessOf(_risen, _risenSquared);

    /// <summary>It grows by about its first value at each step, as a register does that starts near zero.</summary>
    public bool StartsNearZero => MeanRise / First >= LeastRiseFromZero;

    /// <summary>It grows by a steady share of itself, as a plant may. A register grows by about the same amount.</summary>
    public bool Compounds => Resets == 0 && Rises >= 5 && UnevennessOf(_rates, _ratesSquared) < MoreEven * Unevenness;

    /// <summary>After a fall it stands at about one step's amount, as a register does that starts again from zero.</summary>
    public bool RestartsFromZero => _restarted <= 2 * MeanRise * Resets;

    /// <summary>What the values come to as a register's differences, as a share of their plain sum.</summary>
    public double ShareIfRegister => (MeanRise + _risen + _restarted) / _written;

    /// <summary>Null if the values go up and down, as amounts do, or never rise.</summary>
    public static Course? IfRising(Log log)
    {
        var course = new Course();
        foreach (var stretch in log.Stretches)
        {
            foreach (var value in stretch.Written)
            {
                course.Take(value);
                if (course.Dips > log.Count / ValuesForEachDip)
                {
                    return null;
                }
            }
        }

        return course.Rises > 0 && course.Dips <= (course.Rises + 1) / ValuesForEachDip ? course : null;
    }

    private double UnevennessOf(double sum, double sumOfSquares)
    {
        var mean = sum / Rises;
        return Math.Sqrt(Math.Max(0, sumOfSquares / Rises - mean * mean)) / mean;
    }

    private void Take(double value)
    {
        if (value <= 0)
        {
            return;
        }

        _written += value;
        if (First == 0)
        {
            First = value;
        }
        else if (value > _previous)
        {
            Rises++;
            var rise = value - _previous;
            _risen += rise;
            _risenSquared += rise * rise;
            _rates += rise / _previous;
            _ratesSquared += Math.Pow(rise / _previous, 2);
        }
        else if (value == _previous)
        {
            Standstills++;
        }
        else if (value < _previous * DeepestDip)
        {
            Resets++;
            _restarted += value;
        }
        else
        {
            Dips++;
        }

        _previous = value;
    }
}
