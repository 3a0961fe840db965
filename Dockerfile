FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts
# Copied files keep the checkout's modes, which may shut out the account that runs them.
RUN chmod -R a+rX package.json schema.graphql dist

FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json /app/schema.graphql ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
RUN ln -s /app/dist/cli/main.js /usr/local/bin/kyukyu-hub
# The image's `node` account, by number so that an orchestrator can tell that it is not root.
USER 1000:1000
ENV KYUKYU_HOST=0.0.0.0
EXPOSE 4000
ENTRYPOINT ["kyukyu-hub"]
CMD ["serve"]
