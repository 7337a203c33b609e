// What the pages under https://developers.google.com/search/docs/appearance ask of the files of images.
import type { ImageSize } from './rule.js';

/** A test of a size, and what it asks, to follow "should". */
export interface SizeDemand {
  accepts(size: ImageSize): boolean;
  asks: string;
}

/** What a feature asks of the images at a path. */
export interface ImageDemand {
  path: string;
  formats: readonly string[];
  least?: SizeDemand;
  proportions?: SizeDemand;
}

const formats = ['BMP', 'GIF', 'JPEG', 'PNG', 'WebP', 'SVG', 'AVIF'];

const atLeast = (width: number, height: number): SizeDemand => ({
  accepts: (size) => size.width >= width && size.height >= height,
  asks: `be at least ${width} × ${height}`,
});

const ratio = (lowest: number, highest: number, asks: string): SizeDemand => ({
  accepts: ({ width, height }) => width / height >= lowest && width / height <= highest,
  asks,
});

const photo = (path: string): ImageDemand => ({
  path,
  formats,
  least: { accepts: ({ width, height }) => width * height >= 50_000, asks: 'have at least 50,000 pixels in all' },
});

/** By the name of the feature in the `google` profile. */
export const IMAGE_DEMANDS: ReadonlyMap<string, ImageDemand> = new Map(
  Object.entries<ImageDemand>({
    Article: photo('image'),
    'Carousel (beta)': photo('itemListElement.item.image'),
    Event: {
      path: 'image',
      formats,
      least: {
        accepts: ({ width, height }) => width >= 720 && width * height >= 50_000,
        asks: 'be at least 720 pixels wide, and have 50,000 in all',
      },
    },
    'Job posting': {
      path: 'hiringOrganization.logo',
      formats,
      proportions: ratio(0.75, 2.5, 'be between 0.75 and 2.5 times as wide as it is high'),
    },
    'Merchant listing': photo('image'),
    // Google crops what is "close to" 6:9 and gives no figure, so only what is plainly no poster is held to be off.
    Movie: {
      path: 'image',
      formats: ['JPEG', 'PNG', 'GIF'],
      proportions: ratio(0.45, 0.9, 'be close to 6:9, as a poster is'),
    },
    Organization: { path: 'logo', formats, least: atLeast(112, 112) },
    'Profile page': photo('mainEntity.image'),
    Recipe: photo('image'),
    Video: { path: 'thumbnailUrl', formats, least: atLeast(60, 30) },
  }),
);
