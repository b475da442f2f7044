namespace Cdm.Intake.Text;

/// <summary>Finds out how a text file is encoded.</summary>
internal static class Encodings
{
    public static TextReader Open(UserFile file, TextEncoding stated) => new StreamReader(file.Rewind(), leaveOpen: stated >= 0);
}
