namespace Cdm.Calculation.Formulas;

/// <summary>What kinds of input a term rests on.</summary>
[Flags]
internal enum Traits
{
    None = 0,
    Reading = 1,

    /// <summary>A conservative stand-in for a reading, which need not be consistent with the readings beside it.</summary>
    Doubt = 2,

    /// <summary>A default that a project could have replaced by measuring.</summary>
    InPlaceOfMeasuring = 4,
}
