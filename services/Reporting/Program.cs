using Cdm.Reporting.Service;
using Cdm.Hosting;

return await Server.RunAsync(new ReportingModule());
