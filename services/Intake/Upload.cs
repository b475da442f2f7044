namespace Cdm.Intake;

/// <summary>A file as it was uploaded. The caller keeps the stream, and closes it.</summary>
/// <param name="Name">The name that messages and the trace give it. It is never opened as a path.</param>
/// <param name="Content">Its bytes, from the stream's present position.</param>
public sealed record Upload(string Name, Stream Content);
