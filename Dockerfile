FROM node:22-slim AS build
WORKDIR /app
COPY . .
RUN npm ci --ignore-scripts && npm pack && tar xzf namemill-*.tgz

FROM node:22-slim
WORKDIR /app
COPY --from=build /app/package .
USER node
EXPOSE 8080
HEALTHCHECK CMD ["node", "-e", "fetch('http://127.0.0.1:8080/health').then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["node", "dist/bin/namemill.cjs"]
CMD ["serve", "--host", "0.0.0.0"]
