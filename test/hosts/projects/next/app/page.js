import { probe } from '../probe.js';

export const dynamic = 'force-dynamic';

export default function Page() {
  return <output>{JSON.stringify(probe())}</output>;
}
