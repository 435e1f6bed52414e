import type { Output } from '#contracts';
import { Refusal } from '#language';
import { askAsOwner, type Owner } from './owner-api.ts';
import { readRuntime } from './runtime.ts';

export interface SignInOptions {
  dataDir: string;
  url?: string;
}

function ownerOf({ dataDir, url }: SignInOptions): Owner {
  if (url === undefined) return readRuntime(dataDir);
  const token = process.env.FOSSAT_TOKEN;
  if (!/^https?:/.test(url) || !URL.canParse(url) || !token) {
    throw new Refusal(
      'invalid',
      "--url needs an address like http://HOST:PORT, and the owner's token in FOSSAT_TOKEN.",
    );
  }
  return { url: new URL(url).origin, token };
}

export async function signInLink(
  username: string,
  options: SignInOptions,
): Promise<{ signInLink: string; expiresAt: string }> {
  const owner = ownerOf(options);
  const { path, expiresAt } = await askAsOwner<Output<'createSignInLink'>>(owner, '/api/v1/sign-in-links', {
    username,
  });
  return { signInLink: owner.url + path, expiresAt };
}
