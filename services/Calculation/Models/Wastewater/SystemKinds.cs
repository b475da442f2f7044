namespace Cdm.Calculation.Models.Wastewater;

/// <summary>Which kinds of system treat with air, and so make no biogas to recover.</summary>
internal static class SystemKinds
{
    extension(WastewaterSystemKind kind)
    {
        public bool IsAerobic => kind is WastewaterSystemKind.AerobicWellManaged or WastewaterSystemKind.AerobicOverloaded;
    }

    extension(SludgeSystemKind kind)
    {
        public bool IsAerobic =>
            kind is SludgeSystemKind.Composting or SludgeSystemKind.AerobicWellManaged or SludgeSystemKind.AerobicOverloaded;
    }
}
