using Cdm.BackOffice;

return await Server.RunAsync(new BackOfficeModule());
