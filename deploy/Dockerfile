# From the repository's root:
#   docker build -f deploy/Dockerfile --target services -t cdm/services:1.0.0 .
#   docker build -f deploy/Dockerfile --target reporting -t cdm/reporting:1.0.0 .

FROM mcr.microsoft.com/dotnet/sdk:11.0 AS build
WORKDIR /source
COPY . .
# The cdm program references every service and library, so its folder holds them all.
RUN dotnet publish services/Cli -c Release -o /app

FROM mcr.microsoft.com/dotnet/aspnet:11.0 AS runtime

# Microsoft's image is Ubuntu, which has Chromium only as a snap. So its runtime is copied to Debian.
FROM debian:12-slim AS base
RUN apt-get update \
 && apt-get install -y --no-install-recommends ca-certificates curl libssl3 libstdc++6 tini \
 && rm -rf /var/lib/apt/lists/* \
 && useradd --uid 10001 --user-group --home-dir /tmp --no-create-home cdm \
 && ln -s /usr/share/dotnet/dotnet /usr/bin/dotnet
COPY --from=runtime /usr/share/dotnet /usr/share/dotnet
WORKDIR /app
# At this address a service refuses to start without authentication.
ENV CDM_BIND=0.0.0.0
EXPOSE 5000 5001
HEALTHCHECK --interval=10s --timeout=5s --start-period=90s CMD ["curl", "-fsS", "http://127.0.0.1:5000/health/ready"]
ENTRYPOINT ["tini", "--", "dotnet"]

FROM base AS reporting
# Chromium's own sandbox needs rights that a container does not have. It only ever opens a page that Reporting wrote.
RUN apt-get update \
 && apt-get install -y --no-install-recommends chromium fonts-noto-cjk \
 && rm -rf /var/lib/apt/lists/* \
 && echo 'export CHROMIUM_FLAGS="$CHROMIUM_FLAGS --no-sandbox --disable-dev-shm-usage"' > /etc/chromium.d/container
COPY --from=build /app /app
USER 10001:10001
CMD ["Cdm.Reporting.dll"]

FROM base AS services
COPY --from=build /app /app
USER 10001:10001
# Or Cdm.Calculation.dll, Cdm.Rules.dll, Cdm.BackOffice.dll, or cdm.dll with a command.
CMD ["Cdm.Assessments.dll"]
