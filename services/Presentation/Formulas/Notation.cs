namespace Cdm.Presentation.Formulas;

/// <summary>The signs of the trace's operations, for a reader or for a spreadsheet.</summary>
public sealed class Notation
{
    private readonly bool _isSheet;

    private Notation(bool isSheet) => _isSheet = isSheet;

    public static Notation Print { get; } = new(isSheet: false);

    public static Notation Sheet { get; } = new(isSheet: true);

    /// <summary>In print, numbers have commas of their own.</summary>
    public string Comma => _isSheet ? "," : "; ";

    public string IsNotZero => _isSheet ? "<>0" : " ≠ 0";

    /// <summary>An operation with no operands, whose value the trace leaves unknown.</summary>
    public string Nothing => _isSheet ? "NA()" : Figures.Unknown;

    /// <summary>What turns a comparison into 1 or 0. A spreadsheet's SUM would pass over a bare TRUE.</summary>
    public (string Open, string Close) Truth => _isSheet ? ("IF(", ",1,0)") : ("[", "]");

    public string OperatorOf(Operation operation) => operation switch
    {
        Operation.Sum => _isSheet ? "+" : " + ",
        Operation.Difference => _isSheet ? "-" : " − ",
        Operation.Product => _isSheet ? "*" : " × ",
        Operation.Quotient => _isSheet ? "/" : " / ",
        Operation.Below => _isSheet ? "<" : " < ",
        _ => _isSheet ? "<=" : " ≤ ",
    };

    public (string Open, string Close) FunctionOf(Operation operation) => operation switch
    {
        Operation.Sum => (_isSheet ? "SUM(" : "Σ(", ")"),
        Operation.Lowest => (_isSheet ? "MIN(" : "min(", ")"),
        Operation.Highest => (_isSheet ? "MAX(" : "max(", ")"),
        Operation.Mean => (_isSheet ? "AVERAGE(" : "mean(", ")"),
        Operation.StandardDeviation => (_isSheet ? "STDEV(" : "sd(", ")"),
        Operation.Exp => (_isSheet ? "EXP(" : "exp(", ")"),
        Operation.SquareRoot => (_isSheet ? "SQRT(" : "√(", ")"),
        Operation.RoundDown => _isSheet ? ("INT(ROUND(", ",6))") : ("floor(", ")"),
        Operation.Choice => (_isSheet ? "IF(" : "if(", ")"),
        _ => (_isSheet ? "LOOKUP(" : "lookup(", ")"),
    };
}
