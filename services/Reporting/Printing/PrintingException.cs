namespace Cdm.Reporting.Printing;

/// <summary>This machine cannot print a PDF. The message says what to install or to set.</summary>
public sealed class PrintingException(string message) : Exception(message);
