using System.Text;

namespace Cdm.Intake.Text;

/// <summary>
/// Tells Big5, GB18030, Windows-874 and Windows-1252 apart. General detectors fail on the few words of a header,
/// so each reading of the bytes is scored by how much it looks like what our users write.
/// </summary>
internal static class CodePages
{
    private const int Big5 = 950, Gb18030 = 54936, Thai = 874, Western = 1252;
    private const int SampledLines = 200, LongestLine = 2_000;

    private const string Everyday = "℃％（）：，。、的一是不了在有人中大上下為为和與与及之以於于用生產产業业公司廠厂場场縣县市鄉乡鎮镇區区省台臺灣湾國国民"
        + "年月日時时間间期份號号第季度分合計计總总平均值最高低小數数據据資资料表報报告記记錄录監监測测檢检驗验採采樣样備备註注說说明單单位項项目"
        + "水量流進进出入放排廢废污汙泥處处理池沼氣气甲烷濃浓溫温壓压力電电發发熱热油柴燃燒烧火豬猪牛頭头養养畜牧固體体乾干濕湿氧化學学需率"
        + "正常停機机維维修保校設设儀仪器雲云林屏東东彰南北西新案專专減减碳未無无";

    /// <summary>The stated encoding, or else the one that reads best. Null if none stands out.</summary>
    public static Encoding? Of(Stream stream, TextEncoding stated)
    {
        if (stated != TextEncoding.Unspecified)
        {
            return Page(stated switch
            {
                TextEncoding.Big5 => Big5,
                TextEncoding.Gb18030 => Gb18030,
                TextEncoding.Windows874 => Thai,
                _ => Western,
            });
        }

        var sample = Sample(stream);
        (int Page, int Score)[] scores =
        [
            (Big5, ChineseScore(Page(Big5), sample, IsCommonInBig5)),
            (Gb18030, ChineseScore(Page(Gb18030), sample, IsCommonInGb)),
            (Thai, ThaiSpelling.Score(Page(Thai).GetString(sample))),
            (Western, WesternScore(Page(Western).GetString(sample))),
        ];
        Array.Sort(scores, (a, b) => b.Score.CompareTo(a.Score));
        return scores[0].Score > Math.Max(0, scores[1].Score) ? Page(scores[0].Page) : null;
    }

    /// <summary>The name of an encoding that is not Unicode.</summary>
    public static string? NameOf(Encoding encoding) => encoding.CodePage switch
    {
        Big5 => "Big5",
        Gb18030 => "GB18030",
        Thai => "Windows-874",
        Western => "Windows-1252",
        _ => null,
    };

    private static Encoding Page(int number) =>
        CodePagesEncodingProvider.Instance.GetEncoding(
            number, EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD"))
        ?? throw new InvalidOperationException("The runtime lacks a code page.");

    // Latin-1 gives each byte back as it was, and no code page hides a line end inside a character.
    private static byte[] Sample(Stream stream)
    {
        using var reader = new StreamReader(stream, Encoding.Latin1, detectEncodingFromByteOrderMarks: false, leaveOpen: true);
        List<byte> sample = [];
        var buffer = new char[1 << 14];
        var line = new StringBuilder();
        var lines = 0;
        for (int count; lines < SampledLines && (count = reader.Read(buffer)) > 0;)
        {
            foreach (var c in buffer.AsSpan(0, count))
            {
                if (c is '\n' or '\r')
                {
                    Keep();
                }
                else if (line.Length < LongestLine)
                {
                    line.Append(c);
                }
            }
        }

        Keep();
        return [.. sample];

        void Keep()
        {
            var text = $"\n{line}\n";
            line.Clear();
            if (!Ascii.IsValid(text))
            {
                sample.AddRange(Encoding.Latin1.GetBytes(text));
                lines++;
            }
        }
    }

    // Both standards put their common characters in a block of their own.
    private static bool IsCommonInBig5(int code) => code is >= 0xA140 and <= 0xC67E;

    private static bool IsCommonInGb(int code) => code >> 8 is 0xA1 or 0xA3 or (>= 0xB0 and <= 0xD7) && (code & 0xFF) >= 0xA1;

    private static int ChineseScore(Encoding encoding, byte[] sample, Func<int, bool> isCommon) =>
        encoding.GetString(sample).Where(c => !char.IsAscii(c)).Sum(c =>
            c is '\uFFFD' or < '\u00A0' ? -8
            : Everyday.Contains(c) || c is '³' or '²' or (>= '０' and <= '９') ? 4
            : encoding.GetBytes([c]) is [var lead, var trail] && isCommon((lead << 8) | trail) ? 1
            : -2);

    // In Western text, such a character stands alone among plain ones.
    private static int WesternScore(string text) => text.Zip(text.Skip(1), text.Skip(2)).Sum(three => three switch
    {
        (_, < '\u0080', _) => 0,
        ('m' or 't' or 'M', '³' or '²', _) or (_, '°' or 'º', 'C' or 'F') or (_, 'µ', 'g' or 'm' or 'S') => 6,
        ( < '\u0080', '\u00A0' or '–' or '—' or '‘' or '’' or '“' or '”' or '€' or '°' or '·' or '±', < '\u0080') => 2,
        (var before, >= 'ß' and <= 'ÿ', var after) when char.IsAsciiLetter(before) || char.IsAsciiLetterLower(after) => 2,
        ( < '\u0080', >= 'À' and <= 'ÿ', < '\u0080') => 1,
        _ => -2,
    });
}
