namespace Cdm.Intake.Text;

/// <summary>
/// Tells Thai from other bytes that are read as Windows-874, whose vowels and tone marks land where none can be.
/// </summary>
internal static class ThaiSpelling
{
    private const int Misplaced = -8, EverydayWord = 6;
    private const string RareLetters = "ฃฅฆฌฎฏฐฑฒฦฬฯฺ๎๏๚๛ๅํ฿";

    private static readonly string[] Everyday =
    [
        "วัน", "เดือน", "ปี", "เวลา", "น้ำ", "ก๊าซ", "แก๊ส", "ไฟฟ้า", "ปริมาณ", "รวม", "หมายเหตุ", "ลบ.ม", "ปกติ", "มก.",
        "ม.ค", "ก.พ", "มี.ค", "เม.ย", "พ.ค", "มิ.ย", "ก.ค", "ส.ค", "ก.ย", "ต.ค", "พ.ย", "ธ.ค", "าคม", "ายน",
    ];

    /// <summary>
    /// Above zero if the text looks like Thai. It is on the scale of the other scores in <see cref="CodePages"/>.
    /// </summary>
    public static int Score(string text)
    {
        var score = Everyday.Sum(word => text.AsSpan().Count(word) * EverydayWord);
        for (var i = 1; i + 1 < text.Length; i++)
        {
            if (!char.IsAscii(text[i]))
            {
                score += IsInPlace(text[i - 1], text[i], text[i + 1]) ? 1 : Misplaced;
            }
        }

        return score;
    }

    private static bool IsInPlace(char before, char c, char after)
    {
        if (RareLetters.Contains(c) || !IsThai(c))
        {
            return false;
        }

        if (IsConsonant(c))
        {
            return IsThai(before) || IsThai(after) || before == '.' || after == '.';
        }

        if (IsLeadingVowel(c))
        {
            return IsConsonant(after);
        }

        if (IsDigit(c))
        {
            return !IsThai(before) || IsDigit(before);
        }

        if (IsStackedVowel(c))
        {
            return IsConsonant(before);
        }

        // What is left follows its consonant, perhaps after a vowel or a tone mark.
        return IsThai(before) && !IsLeadingVowel(before) && !IsDigit(before);
    }

    private static bool IsThai(char c) => char.IsBetween(c, '\u0E01', '\u0E5B');

    private static bool IsConsonant(char c) => char.IsBetween(c, 'ก', 'ฮ');

    private static bool IsLeadingVowel(char c) => char.IsBetween(c, 'เ', 'ไ');

    private static bool IsStackedVowel(char c) => c is '\u0E31' or '\u0E47' || char.IsBetween(c, '\u0E34', '\u0E39');

    private static bool IsDigit(char c) => char.IsBetween(c, '๐', '๙');
}
