using Cdm.Assessments;

return await Server.RunAsync(new AssessmentsModule());
