"""An asyncua client that does a link's work: `subscriber.py PORT TAGS`.

It subscribes to that many variables, scales each value by 0.1, and keeps it by node.
"""
import asyncio
import sys

from asyncua import Client, ua

port, tags = int(sys.argv[1]), int(sys.argv[2])
values = {}


class Keeper:
    def datachange_notification(self, node, value, data):
        values[node] = value * 0.1


async def main():
    async with Client(f"opc.tcp://127.0.0.1:{port}", timeout=30, watchdog_intervall=10) as client:
        index = await client.get_namespace_index("urn:plant")
        subscription = await client.create_subscription(100, Keeper())
        nodes = [client.get_node(ua.NodeId(f"t{number}", index)) for number in range(tags)]
        await subscription.subscribe_data_change(nodes, queuesize=10, sampling_interval=100)
        while await asyncio.to_thread(sys.stdin.readline):
            print(len(values), "values", flush=True)


asyncio.run(main())
