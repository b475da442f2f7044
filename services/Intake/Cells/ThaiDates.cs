namespace Cdm.Intake.Cells;

/// <summary>The Thai words in a date.</summary>
internal static class ThaiDates
{
    /// <summary>Beside a Thai month, a year from 43 on is Buddhist: 2543 is 2000.</summary>
    public const int LatestWesternYear = 2042;

    // A longer form comes before any that it holds, and the eras before the months: ค.ศ. must not lose its ค.
    private static readonly (string Thai, string English)[] Words =
    [
        ("วันจันทร์", ""), ("วันอังคาร", ""), ("วันพุธ", ""), ("วันพฤหัสบดี", ""),
        ("วันศุกร์", ""), ("วันเสาร์", ""), ("วันอาทิตย์", ""),
        ("พ.ศ", ""), ("ค.ศ", ""), ("วันที่", ""), ("ที่", ""), ("เดือน", ""), ("ปี", ""), ("เวลา", ""),
        ("มกราคม", "jan"), ("กุมภาพันธ์", "feb"), ("มีนาคม", "mar"), ("เมษายน", "apr"), ("พฤษภาคม", "may"), ("มิถุนายน", "jun"),
        ("กรกฎาคม", "jul"), ("สิงหาคม", "aug"), ("กันยายน", "sep"), ("ตุลาคม", "oct"), ("พฤศจิกายน", "nov"), ("ธันวาคม", "dec"),
        ("มี.ค", "mar"), ("เม.ย", "apr"), ("มิ.ย", "jun"), ("ม.ค", "jan"), ("ก.พ", "feb"), ("พ.ค", "may"),
        ("ก.ค", "jul"), ("ส.ค", "aug"), ("ก.ย", "sep"), ("ต.ค", "oct"), ("พ.ย", "nov"), ("ธ.ค", "dec"),
        ("มีค", "mar"), ("เมย", "apr"), ("มิย", "jun"), ("มค", "jan"), ("กพ", "feb"), ("พค", "may"),
        ("กค", "jul"), ("สค", "aug"), ("กย", "sep"), ("ตค", "oct"), ("พย", "nov"), ("ธค", "dec"),
    ];

    /// <summary>The text with English months, and without the words for the era. Null if it has no Thai in it.</summary>
    public static string? InEnglish(string text) => text.AsSpan().ContainsAnyInRange('ก', 'ฮ')
        ? Words.Aggregate(text, (rest, word) => rest.Replace(word.Thai, $" {word.English} ", StringComparison.Ordinal))
        : null;
}
