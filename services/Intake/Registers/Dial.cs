namespace Cdm.Intake.Registers;

/// <summary>What a register showed at a moment.</summary>
/// <param name="Source">Which of the register's columns it comes from.</param>
/// <param name="Index">Its place in that column's track.</param>
internal readonly record struct Dial(DateTime Moment, double Count, int Source, int Index);

/// <summary>What passed through a meter in some time.</summary>
internal readonly record struct Passage(Interval Time, double Amount);
