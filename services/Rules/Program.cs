using Cdm.Rules.Service;
using Cdm.Hosting;

return await Server.RunAsync(new RulesModule());
