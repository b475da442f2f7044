using Cdm.Calculation.Service;
using Cdm.Hosting;

return await Server.RunAsync(new CalculationModule());
