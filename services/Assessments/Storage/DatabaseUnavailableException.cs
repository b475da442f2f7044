using System.Data.Common;

namespace Cdm.Assessments.Storage;

/// <summary>A passing fault that the driver does not know for one: a locked file, or a server that is read-only.</summary>
internal sealed class DatabaseUnavailableException(string message, Exception? cause = null) : DbException(message, cause)
{
    public override bool IsTransient => true;
}
