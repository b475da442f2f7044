namespace Cdm.Presentation.Parts;

/// <summary>The colours, and the look of the shared parts. A page puts its own style sheet after this one.</summary>
public static class SharedStyles
{
    public static Stream Open() =>
        typeof(SharedStyles).Assembly.GetManifestResourceStream("shared.css") ?? throw new FileNotFoundException("shared.css");
}
