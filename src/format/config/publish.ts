/** The `publish` section. Only the build reads it. */
export interface PublishConfig {
  offline?: boolean;
  /** The picture of `public/` that the icons of an installed game are made from. */
  icon?: string;
  optimizeImages?: boolean;
  /** From 1 to 100. If it is set, paintings in PNG files may lose detail too. */
  imageQuality?: number;
  /** Patterns for files of `public/` that are published as they are, whatever the build thinks of them. */
  keep?: string[];
}
