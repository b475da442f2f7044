using System.Text;
using Dapper;

namespace Cdm.Assessments.Storage;

/// <summary>
/// The query for one page of the assessments that a caller may see. It calls their table <c>a</c>.
/// </summary>
/// <remarks>A filter's value is always sent as a parameter. An empty text or an unspecified option filters nothing.</remarks>
internal sealed class AssessmentQuery
{
    private readonly Caller _caller;
    private readonly Paging _page;
    private readonly ListOrder _order;
    private readonly DynamicParameters _values = new();
    private readonly StringBuilder _filters = new();
    private int _valueCount;

    public AssessmentQuery(Caller caller, Paging page, ListOrder? order = null)
    {
        _caller = caller;
        _page = page;
        _order = order ?? ListOrder.NewestFirst;
        _values.Add("own", caller.Organisation);
        _values.Add("limit", page.Limit);
        if (page.After is not null)
        {
            Where(_order.After(page.After, Parameter));
        }
    }

    private string ByKey => _order.Key is null ? "" : "sort_key, ";

    /// <summary>Case is folded here, because the two databases fold it differently beyond ASCII.</summary>
    public static string SearchTextOf(string text) => text.ToLowerInvariant();

    public void WhereEqual(string column, object value) => Where($"{column} = {Parameter(value)}");

    /// <param name="field">The request's field, which an error names.</param>
    public void WhereText(string column, string text, string field)
    {
        if (text.Length > 0)
        {
            WhereEqual(column, Paging.Plain(text, field));
        }
    }

    /// <inheritdoc cref="WhereText"/>
    public void WhereOption<T>(string column, T option, string field)
        where T : struct, Enum
    {
        var number = (int)(object)Choices.Known(option, field);
        if (number != 0)
        {
            WhereEqual(column, number);
        }
    }

    public void WhereMethodology(string methodology)
    {
        if (methodology.Length > 0 && !MethodologyId.All.Contains(methodology))
        {
            throw new BadInputException("methodology", $"Expected one of: {string.Join(", ", MethodologyId.All)}.");
        }

        WhereText("a.methodology", methodology, "methodology");
    }

    /// <summary>Searches a text that is in lower case. A user's % and _ are letters, and no wildcards.</summary>
    public void WhereContains(string searched, string sought)
    {
        if (sought.Length > 0)
        {
            var escaped = SearchTextOf(sought).Replace("!", "!!").Replace("%", "!%").Replace("_", "!_");
            Where($"{searched} LIKE {Parameter($"%{escaped}%")} ESCAPE '!'");
        }
    }

    /// <param name="condition">SQL of our own. Never pass it a user's text.</param>
    public void Where(string condition) => _filters.Append(" AND ").Append(condition);

    /// <summary>The page's rows, and the token of the next page.</summary>
    /// <param name="select">The SELECT and FROM clauses. One of the columns must be the assessment's <c>id</c>.</param>
    public async Task<(List<T> Rows, string Next)> ReadAsync<T>(Session session, string select, Func<T, string> placeOf) =>
        _page.Of(await session.QueryAsync<T>(Sql(select), _values), placeOf);

    private string Parameter(object value)
    {
        var name = $"value{_valueCount++}";
        _values.Add(name, value);
        return $"@{name}";
    }

    private string Sql(string select)
    {
        if (_caller.Is(Roles.Admin))
        {
            return $"{select} WHERE 1 = 1{_filters} ORDER BY {ByKey}a.id {_order.Direction} LIMIT @limit";
        }

        // Two lists are merged. With an OR, neither database could read an index in order and stop at the page's end.
        return $"""
            SELECT * FROM ({OwnRows(select, "a.organisation", "")}) AS own
            UNION ALL SELECT * FROM ({OwnRows(select, "a.verifier", " AND a.organisation <> @own")}) AS assigned
            ORDER BY {ByKey}id {_order.Direction} LIMIT @limit
            """;
    }

    // Only the column's own index has this order. With "=", PostgreSQL's prepared plan may walk the whole table by id.
    private string OwnRows(string select, string column, string exception) => $"""
        {select} WHERE {column} BETWEEN @own AND @own{exception}{_filters}
        ORDER BY {ByKey}{column} {_order.Direction}, a.id {_order.Direction} LIMIT @limit
        """;
}
