using Cdm.Hosting;
using Cdm.Rules.Service;

return await Server.RunAsync(new RulesModule());
