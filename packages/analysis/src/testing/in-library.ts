import { DEFAULT_LIMITS } from '@rplkit/engine';
import { campaignFolder, type Files } from '../../../campaign/src/testing/campaign-folder';
import { Library, type LibraryOptions } from '../library/library';

/** A library in a new folder, which lasts until the test ends. */
export function libraryOf(files: Files, options: LibraryOptions = {}): Library {
  return new Library(campaignFolder(files), DEFAULT_LIMITS, {}, options);
}
