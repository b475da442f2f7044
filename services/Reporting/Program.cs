using Cdm.Hosting;
using Cdm.Reporting.Service;

return await Server.RunAsync(new ReportingModule());
