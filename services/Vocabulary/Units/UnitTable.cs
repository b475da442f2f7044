namespace Cdm.Vocabulary;

/// <summary>
/// Each simple unit, under all its names. Sizes are in tonnes, metres, days, gigajoules, kelvins, head and kilomoles.
/// </summary>
internal static class UnitTable
{
    public const int Mass = 1, Length = 1 << 4, Time = 1 << 8, Energy = 1 << 12, Temperature = 1 << 16, Head = 1 << 20;
    public const int Amount = 1 << 24, Volume = 3 * Length, Flow = Volume - Time, Pressure = Energy - Volume;

    /// <summary>The standard cubic metre is at 15 degC (ISO 13443), and the standard cubic foot at 60 degF.</summary>
    public const double MetricStandard = 15, UsStandard = (60 - 32) / 1.8;

    public const string NormalCubicMetres = "Nm3|m3N|m3(n)|标m3|标方|標方|标立方|标立方米|标准立方米|標準立方公尺|標準立方米";
    public const string StandardCubicMetres = "Sm3|scm|scmh|scmd";
    public const string StandardCubicFeet = "scf|scfm|scfh|scfd|kscf|Mscf|MMscf|MMscfd";

    private const double Second = 1.0 / 86_400, Minute = 60 * Second, Hour = 1.0 / 24, ZeroCelsius = 273.15;
    private const double CubicFoot = 0.028316846592, UsGallon = 0.003785411784, ImperialGallon = 0.00454609;
    private const double Pascal = 1e-9, Atmosphere = 101_325e-9;
    private const double Psi = 6_894.757293168 * Pascal, MillimetreOfWater = 9.80665 * Pascal;

    // A standard volume is held as the normal volume of the same gas.
    private const double Sm3 = ZeroCelsius / (ZeroCelsius + MetricStandard);
    private const double Scf = CubicFoot * ZeroCelsius / (ZeroCelsius + UsStandard);

    /// <summary>The names whose case does not matter.</summary>
    public static Dictionary<string, Unit> Simple { get; } = Table(
        ("1|-|fraction", new(0, 0, 1)), ("ppm|ppmv", new(0, 0, 1e-6)),
        ("%|percent|vol%|vol-%|vol.%|vol.-%|%vol|%v/v|%(v/v)|百分比", new(0, 0, 0.01)),

        ("mg|mgO2|毫克|มก.", new(Mass, 0, 1e-9)), ("g|克", new(Mass, 0, 1e-6)), ("kg|公斤|千克|กก.", new(Mass, 0, 1e-3)),
        ("t|tonne|tonnes|噸|公噸|吨|ตัน", new(Mass, 0, 1)), ("kt|Gg", new(Mass, 0, 1e3)), ("lb|lbs", new(Mass, 0, 0.45359237e-3)),

        ("mm", new(Length, 0, 1e-3)), ("cm", new(Length, 0, 0.01)), ("m|公尺|米", new(Length, 0, 1)),
        ("km|公里", new(Length, 0, 1e3)), ("ft", new(Length, 0, 0.3048)),
        ("m2", new(2 * Length, 0, 1)), ("ha", new(2 * Length, 0, 1e4)),

        ("L|dm3|litre|liter|litres|liters|公升|升|ลิตร|ล.", new(Volume, 0, 1e-3)),
        ($"m3|kL|立方公尺|立方米|立方|方|ลบ.ม.|ลบ.ม|ลูกบาศก์เมตร|{NormalCubicMetres}", new(Volume, 0, 1)),
        ("cu.m|cu.m.|cbm|cubicmetre|cubicmetres|cubicmeter|cubicmeters", new(Volume, 0, 1)),
        ("ft3|cf|cuft|cu.ft|cu.ft.|cubicfeet|acf", new(Volume, 0, CubicFoot)), ("ccf", new(Volume, 0, 100 * CubicFoot)),
        ("USgal|U.S.gal|U.S.gallons|gal(US)|USgallon|USgallons|galUS", new(Volume, 0, UsGallon)),
        ("impgal|imp.gal|gal(imp)|UKgal|gal(UK)|imperialgal|imperialgallon|imperialgallons", new(Volume, 0, ImperialGallon)),

        // In the gas trade of the United States, M is a thousand and MM a million.
        ("Sm3|scm", new(Volume, 0, Sm3)), ("scf", new(Volume, 0, Scf)),
        ("kscf|Mscf", new(Volume, 0, 1e3 * Scf)), ("MMscf", new(Volume, 0, 1e6 * Scf)),
        ("kcf|Mcf", new(Volume, 0, 1e3 * CubicFoot)), ("MMcf", new(Volume, 0, 1e6 * CubicFoot)),

        ("CMD|KLD", new(Flow, 0, 1)), ("CMH", new(Flow, 0, 24)), ("MLD", new(Flow, 0, 1e3)),
        ("LPD", new(Flow, 0, 1e-3)), ("LPH", new(Flow, 0, 1e-3 / Hour)), ("LPM", new(Flow, 0, 1e-3 / Minute)),
        ("MGD", new(Flow, 0, 1e6 * UsGallon)), ("MIGD|IMGD", new(Flow, 0, 1e6 * ImperialGallon)),
        ("gpd", new(Flow, 0, UsGallon)), ("gph", new(Flow, 0, UsGallon / Hour)), ("gpm", new(Flow, 0, UsGallon / Minute)),
        ("cfd", new(Flow, 0, CubicFoot)), ("cfh", new(Flow, 0, CubicFoot / Hour)),
        ("cfm|acfm", new(Flow, 0, CubicFoot / Minute)), ("cfs", new(Flow, 0, CubicFoot / Second)),
        ("scfd", new(Flow, 0, Scf)), ("scfh", new(Flow, 0, Scf / Hour)), ("scfm", new(Flow, 0, Scf / Minute)),
        ("MMscfd", new(Flow, 0, 1e6 * Scf)), ("scmd", new(Flow, 0, Sm3)), ("scmh", new(Flow, 0, Sm3 / Hour)),

        ("s|sec|秒", new(Time, 0, Second)), ("min|分钟|分鐘", new(Time, 0, Minute)),
        ("h|hr|hr.|hour|hours|jam|小時|小时|時|时|ชม.|ชม|ชั่วโมง", new(Time, 0, Hour)),
        ("d|day|days|hari|日|天|วัน", new(Time, 0, 1)),
        ("month|months|月|เดือน", new(Time, 0, 365.0 / 12)), ("yr|y|a|year|years|年|ปี", new(Time, 0, 365)),

        ("kJ", new(Energy, 0, 1e-6)), ("MJ", new(Energy, 0, 1e-3)), ("GJ", new(Energy, 0, 1)), ("TJ", new(Energy, 0, 1e3)),
        ("cal", new(Energy, 0, 4.184e-9)), ("kcal", new(Energy, 0, 4.184e-6)), ("MMBtu", new(Energy, 0, 1.05505585262)),
        ("Wh", new(Energy, 0, 3.6e-6)), ("kWh|kWhr|kW.h|kW-h|kW-hr|度|千瓦时|千瓦時|瓩時|กิโลวัตต์-ชั่วโมง", new(Energy, 0, 0.0036)),
        ("MWh|兆瓦时", new(Energy, 0, 3.6)), ("GWh", new(Energy, 0, 3600)),
        ("kW|千瓦|瓩", new(Energy - Time, 0, 0.0036 / Hour)), ("MW", new(Energy - Time, 0, 3.6 / Hour)),

        ("Pa|帕", new(Pressure, 0, Pascal)), ("hPa|mbar|mbara|毫巴", new(Pressure, 0, 1e-7)),
        ("kPa|kPaa|kPa(a)", new(Pressure, 0, 1e-6)),
        ("MPa|兆帕", new(Pressure, 0, 1e-3)), ("bar|bara|bar(a)", new(Pressure, 0, 1e-4)), ("atm", new(Pressure, 0, Atmosphere)),
        ("psi|psia", new(Pressure, 0, Psi)), ("kg/cm2|kgf/cm2", new(Pressure, 0, 1e4 * MillimetreOfWater)),

        // A gauge's zero is the pressure of the air. A column of water is always measured against it.
        ("Pag|Pa(g)", Gauge(Pascal)), ("hPag|mbarg|mbar(g)", Gauge(1e-7)), ("kPag|kPa(g)", Gauge(1e-6)),
        ("MPag|MPa(g)", Gauge(1e-3)), ("barg|bar(g)", Gauge(1e-4)), ("psig|psi(g)", Gauge(Psi)),
        ("kg/cm2g|kg/cm2(g)|kgf/cm2g|kgf/cm2(g)", Gauge(1e4 * MillimetreOfWater)),
        ("mmH2O|mmAq|mmWC", Gauge(MillimetreOfWater)),
        ("inH2O|in.H2O|inWC|in.WC|in.w.c.|inchesH2O|inchesWC", Gauge(25.4 * MillimetreOfWater)),

        ("K", new(Temperature, 0, 1)), ("degC|deg.C|°C|oC|C|摄氏度|攝氏度|องศาเซลเซียส", new(Temperature, 0, 1, ZeroCelsius)),
        ("ΔK|deltaK", new(Temperature, 0, 1, double.NaN)),
        ("degF|deg.F|°F|F", new(Temperature, 0, 5.0 / 9, ZeroCelsius - 32 * 5.0 / 9)),

        ("head|heads|頭|头|ตัว", new(Head, 0, 1)), ("mol", new(Amount, 0, 1e-3)), ("kmol", new(Amount, 0, 1)));

    /// <summary>Only its case tells it from a millilitre.</summary>
    public static Unit Megalitre { get; } = new(Volume, 0, 1e3);

    /// <summary>
    /// What may stand before any unit, with the longer of two that start alike first. 10^4 has lost its caret here.
    /// </summary>
    public static (string Name, double Factor)[] Multipliers { get; } =
    [
        ("百万", 1e6), ("百萬", 1e6), ("万", 1e4), ("萬", 1e4), ("千", 1e3), ("仟", 1e3), ("亿", 1e8), ("億", 1e8),
        ("thousand", 1e3), ("lakh", 1e5), ("million", 1e6), ("10000", 1e4), ("1000", 1e3), ("1,000", 1e3), ("'000", 1e3),
        ("103", 1e3), ("104", 1e4), ("106", 1e6),
    ];

    private static Unit Gauge(double scale) => new(Pressure, 0, scale, Atmosphere);

    private static Dictionary<string, Unit> Table(params (string Names, Unit Unit)[] rows)
    {
        var table = new Dictionary<string, Unit>(StringComparer.OrdinalIgnoreCase);
        foreach (var (names, unit) in rows)
        {
            foreach (var name in names.Split('|'))
            {
                table.Add(name, unit);
            }
        }

        return table;
    }
}
