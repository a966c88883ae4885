import type { webApi } from '@slack/bolt';
import type { Message } from '../../bot/chat.ts';
import { clipped } from '../text.ts';
import { patiently } from './api.ts';

/**
 * Uploads a message's pictures and files, and returns their ids.
 * @param channel where they are shared; without one they stay private, for image blocks
 */
export async function upload(client: webApi.WebClient, message: Message, channel?: string): Promise<string[]> {
  const file_uploads = [
    ...message.pictures.map(({ name, png, alt }) => ({
      filename: name,
      file: Buffer.from(png),
      alt_txt: clipped(alt, 1000),
    })),
    ...message.files.map(({ name, content }) => ({ filename: name, file: Buffer.from(content) })),
  ];
  const destination = channel ? { channel_id: channel } : {};
  const { files } = await patiently(() => client.filesUploadV2({ ...destination, file_uploads }));
  return files.flatMap((completed) => completed.files ?? []).flatMap((file) => file.id ?? []);
}
