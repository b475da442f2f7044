using static Cdm.V1.ManureSystemKind;

namespace Cdm.Rules.Applicability.Manure;

/// <summary>What the conditions ask about a farm's manure systems.</summary>
internal static class ManureSystems
{
    /// <summary>The systems that keep manure without air.</summary>
    public static readonly ManureSystemKind[] Anaerobic =
    [
        UncoveredAnaerobicLagoon, LiquidSlurryWithCrust, LiquidSlurryWithoutCrust, PitStorageUnderOneMonth,
        PitStorageOverOneMonth, DeepBeddingUnderOneMonth, DeepBeddingOverOneMonth, AnaerobicDigester,
    ];

    extension(Fact<ManureStage> system)
    {
        /// <summary>Its name, or else its kind.</summary>
        public string Called => system.Name.Value is { Length: > 0 } name ? name : system.Kind.ToString();
    }
}
