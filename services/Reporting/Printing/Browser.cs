using System.ComponentModel;
using System.Diagnostics;

namespace Cdm.Reporting.Printing;

/// <summary>An installed Chromium, Chrome or Edge, which prints the report's page so that both have one layout.</summary>
internal sealed record Browser(string Program)
{
    public const string Setting = "CDM_BROWSER";

    private static readonly string[] Names =
        ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge", "chrome.exe", "msedge.exe"];

    // Windows and macOS keep their browsers off the PATH.
    private static readonly string[] UsualPlaces =
    [
        @"%ProgramFiles%\Google\Chrome\Application\chrome.exe",
        @"%ProgramFiles(x86)%\Microsoft\Edge\Application\msedge.exe",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        "/Applications/Chromium.app/Contents/MacOS/Chromium",
        "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
    ];

    private static readonly string[] Flags =
    [
        "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
        "--disable-component-update", "--disable-sync", "--disable-extensions", "--disable-dev-shm-usage",
        "--no-pdf-header-footer", "--generate-pdf-document-outline",
    ];

    // Each browser takes a core and hundreds of megabytes, so a server's requests take turns.
    private static readonly SemaphoreSlim Turns = new(Environment.ProcessorCount);

    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromMinutes(2);

    public static Browser Find() => Find(Environment.GetEnvironmentVariable(Setting), Environment.GetEnvironmentVariable("PATH"));

    public static Browser Find(string? setting, string? path) => new(string.IsNullOrEmpty(setting)
        ? OnPath(path, Names).Concat(UsualPlaces.Select(Environment.ExpandEnvironmentVariables)).FirstOrDefault(File.Exists)
            ?? throw new PrintingException(
                $"A PDF is printed by Chromium, Chrome or Edge, and none was found. Install one, or set {Setting} to its path. "
                + "The HTML report prints the same pages from any browser.")
        : OnPath(path, [setting]).Prepend(setting).FirstOrDefault(File.Exists)
            ?? throw new PrintingException($"{Setting} is set to '{setting}', and there is no such program."));

    public byte[] Print(string page)
    {
        CheckFonts(page);
        var folder = Directory.CreateTempSubdirectory("cdm-print-").FullName;
        Turns.Wait();
        try
        {
            var source = Path.Combine(folder, "report.html");
            var target = Path.Combine(folder, "report.pdf");
            File.WriteAllText(source, page);

            // Chromium will not start as root with its sandbox on. Everyone else keeps that protection.
            string[] sandbox = !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
            var (status, _, errors) = Run(Program,
            [
                .. Flags, .. sandbox, $"--user-data-dir={Path.Combine(folder, "profile")}", $"--print-to-pdf={target}",
                new Uri(source).AbsoluteUri,
            ]);
            var pdf = status == 0 && File.Exists(target) ? File.ReadAllBytes(target) : [];
            return pdf.AsSpan().TrimEnd("\r\n"u8).EndsWith("%%EOF"u8) ? pdf : throw new PrintingException(
                $"{Program} printed no PDF (exit status {status}). {errors.Trim().Split('\n')[^1]}".TrimEnd());
        }
        finally
        {
            Turns.Release();
            Remove(folder);
        }
    }

    private static IEnumerable<string> OnPath(string? path, string[] names) =>
        from name in names
        from folder in (path ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
        select Path.Combine(folder, name);

    private static void Remove(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A browser's last process may still be writing its profile. That must not cost the user the report.
        }
    }

    // A browser with no Chinese font prints empty boxes without a word. Windows and macOS always have one.
    private void CheckFonts(string page)
    {
        if (OperatingSystem.IsLinux() && page.AsSpan().ContainsAnyInRange('\u4e00', '\u9fff')
            && OnPath(Environment.GetEnvironmentVariable("PATH"), ["fc-list"]).FirstOrDefault(File.Exists) is { } lister
            && Run(lister, [":charset=4e00", "family"]) is (0, "", _))
        {
            throw new PrintingException(
                "The report holds Chinese, and no installed font has it. Install one, such as fonts-noto-cjk.");
        }
    }

    private (int Status, string Output, string Errors) Run(string program, string[] arguments)
    {
        using var process = new Process();
        process.StartInfo = new(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        try
        {
            process.Start();
        }
        catch (Win32Exception error)
        {
            throw new PrintingException($"{program} could not be started. {error.Message}");
        }

        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeLimit))
        {
            process.Kill(entireProcessTree: true);
            throw new PrintingException($"{program} did not finish printing within {TimeLimit.TotalSeconds:0} seconds.");
        }

        // A child that outlives the browser keeps its pipes open.
        return Task.WaitAll([output, errors], TimeSpan.FromSeconds(5))
            ? (process.ExitCode, output.Result, errors.Result)
            : (process.ExitCode, "?", "");
    }
}
