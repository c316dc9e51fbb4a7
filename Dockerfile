FROM python:3.11-slim AS build
RUN python -m venv /opt/drivewright
COPY requirements/run.txt /source/requirements/
RUN /opt/drivewright/bin/pip install --no-cache-dir --require-hashes --requirement /source/requirements/run.txt
COPY . /source
RUN /opt/drivewright/bin/pip install --no-cache-dir --no-deps /source

FROM python:3.11-slim
COPY --from=build /opt/drivewright /opt/drivewright
RUN useradd --uid 10001 --create-home --home-dir /var/lib/drivewright drivewright
ENV PATH=/opt/drivewright/bin:$PATH \
    PYTHONUNBUFFERED=1 \
    DRIVEWRIGHT_PRODUCTION=true \
    DRIVEWRIGHT_DATA_DIR=/var/lib/drivewright
USER 10001
WORKDIR /var/lib/drivewright
EXPOSE 8000
CMD ["drivewright", "serve", "--host", "0.0.0.0", "--port", "8000", "--workers", "2"]
