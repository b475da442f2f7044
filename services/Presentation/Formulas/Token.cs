namespace Cdm.Presentation.Formulas;

/// <summary>An operator or a bracket; or a node, which each output writes in its own way: a symbol, a number or a cell.</summary>
/// <param name="IsOpen">The node is a series or a table of bands that is to be worked here, and not cited by its symbol.</param>
public readonly record struct Token(string Text, int? Node = null, bool IsOpen = false);
